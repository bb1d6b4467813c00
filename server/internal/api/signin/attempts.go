package signin

import (
	"net/netip"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/internal/throttle"
)

const maxKnownAddresses = 16384

// attempts slows guessing. No limit refuses a whole address, since a hospital shares one, and none refuses a whole
// account, since anyone can type its name.
type attempts struct {
	// passwords counts tries at an account from one address.
	passwords throttle.Limit
	// passwordsAnywhere counts tries at an account from all addresses but its known ones.
	passwordsAnywhere throttle.Limit
	// knownAddresses has each account with the addresses that it has lately signed in or renewed from.
	knownAddresses *lru.Cache[throttle.Key, struct{}]

	// codes counts tries from one address at the enrolment codes that start alike.
	codes throttle.Limit
	// wrongCodes counts all the wrong codes from one address. A right code is never held to it.
	wrongCodes throttle.Limit
	// factors counts tries at a second factor, by an admin who has passed the first.
	factors throttle.Limit

	// hashing queues the hashing of passwords, and providers the calls to the single sign-on provider.
	hashing, providers *throttle.Queues[netip.Addr]
}

func newAttempts() *attempts {
	known, _ := lru.New[throttle.Key, struct{}](maxKnownAddresses) // It fails only for a size of zero.
	return &attempts{
		passwords:         throttle.NewLimit(10, 30*time.Second),
		passwordsAnywhere: throttle.NewLimit(100, 3*time.Second),
		knownAddresses:    known,
		codes:             throttle.NewLimit(10, 30*time.Second),
		wrongCodes:        throttle.NewLimit(10, 30*time.Second),
		factors:           throttle.NewLimit(5, 5*time.Minute),
		hashing:           throttle.NewQueues[netip.Addr](1),
		providers:         throttle.NewQueues[netip.Addr](8),
	}
}

// sourceOf is the address that a request is counted against. All of an IPv6 subscriber's addresses are one.
func sourceOf(c echo.Context) netip.Addr { return edge.Network(edge.Address(c.Request().RemoteAddr)) }

func passwordKey(from netip.Addr, user string) throttle.Key {
	return throttle.KeyOf(from, account.Login(user))
}
