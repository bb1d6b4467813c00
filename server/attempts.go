package server

import (
	"crypto/sha256"
	"math"
	"net/http"
	"net/netip"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/edge"
)

const familiarKept = 16384

// attempts slows guessing. No limit refuses an address as a whole, since a hospital shares one, and
// none refuses a person as a whole, since anyone can type their name.
type attempts struct {
	// passwords counts for an account from an address, and widespread for an account from all the
	// addresses that are not familiar: those that it has not lately signed in or renewed from.
	passwords, widespread allowance
	familiar              *lru.Cache[tally, struct{}]
	// codes counts for the first characters of an enrolment code from an address. wrongCodes counts
	// for an address, and is asked only once a code has proved wrong.
	codes, wrongCodes allowance
	// factors counts for an admin who has passed the first factor.
	factors   allowance
	handovers allowance

	hashing, providers *queues[netip.Addr]
	// handingIn is by device.
	handingIn *queues[string]
}

func newAttempts() *attempts {
	familiar, _ := lru.New[tally, struct{}](familiarKept) // It fails only for a size of zero.
	return &attempts{
		passwords: newAllowance(10, 30*time.Second), widespread: newAllowance(100, 3*time.Second), familiar: familiar,
		codes: newAllowance(10, 30*time.Second), wrongCodes: newAllowance(10, 30*time.Second),
		factors: newAllowance(5, 5*time.Minute), handovers: newAllowance(60, 2*time.Second),
		hashing: newQueues[netip.Addr](1), providers: newQueues[netip.Addr](8), handingIn: newQueues[string](1),
	}
}

// sourceOf is who is knocking. All of an IPv6 subscriber's addresses are one source.
func sourceOf(c echo.Context) netip.Addr { return edge.Network(edge.Address(c.Request().RemoteAddr)) }

// tally names what tries are counted against. It is a digest, so that a long name takes no more room.
type tally [16]byte

func tallyOf(from netip.Addr, target string) tally {
	digest := sha256.Sum256([]byte(from.String() + " " + target))
	return tally(digest[:])
}

// everywhere is the source of a tally that counts all sources.
var everywhere netip.Addr

// allowance gives each tally some free tries, and then one at each interval.
type allowance struct{ *edge.Rate[tally] }

func newAllowance(free int, every time.Duration) allowance {
	return allowance{edge.NewRate[tally](free, time.Duration(free)*every)}
}

// spend counts a try, or refuses it and says how long to wait.
func (a allowance) spend(t tally, now time.Time) error {
	if wait, allowed := a.Try(t, now); !allowed {
		return slowDown(int(math.Ceil(wait.Seconds())))
	}
	return nil
}

func slowDown(seconds int) *problem {
	if seconds <= 30 {
		return errSlowDown.after(seconds)
	}
	return newProblem(http.StatusTooManyRequests, "slow_down", "Too many tries. Wait %d min.", (seconds+59)/60).after(seconds)
}
