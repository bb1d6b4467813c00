// Package throttle slows those who guess at secrets, or who ask for costly work with no token.
package throttle

import (
	"crypto/sha256"
	"math"
	"net/http"
	"net/netip"
	"time"

	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/internal/api"
)

// Key is what tries are counted against. It is a digest, so that a long name takes no more memory.
type Key [16]byte

// KeyOf is the key for tries from an address at a target, such as a user name.
func KeyOf(from netip.Addr, target string) Key {
	digest := sha256.Sum256([]byte(from.String() + " " + target))
	return Key(digest[:])
}

// AnyAddress makes a key that counts tries from all addresses together.
var AnyAddress netip.Addr

// Limit gives each key some free tries, and then one at each interval.
type Limit struct{ *edge.Rate[Key] }

// NewLimit makes a Limit.
func NewLimit(free int, every time.Duration) Limit {
	return Limit{edge.NewRate[Key](free, time.Duration(free)*every)}
}

// Spend counts a try, or refuses it and says how long to wait.
func (l Limit) Spend(key Key, now time.Time) error {
	if wait, allowed := l.Try(key, now); !allowed {
		return slowDown(int(math.Ceil(wait.Seconds())))
	}
	return nil
}

func slowDown(seconds int) *api.Problem {
	if seconds <= 30 {
		return api.NewProblem(http.StatusTooManyRequests, "slow_down",
			"Too many tries. Wait half a minute.").WithRetryAfter(seconds)
	}
	return api.NewProblem(http.StatusTooManyRequests, "slow_down", "Too many tries. Wait %d min.",
		(seconds+59)/60).WithRetryAfter(seconds)
}
