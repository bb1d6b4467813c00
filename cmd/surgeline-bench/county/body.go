package county

import "strings"

// hostileBytes is a little under the most that a sync may carry, so the body's length alone does not refuse it.
const hostileBytes = 4_000_000

// HostileBody is a sync with the most records that fit in its bytes: two million, of one digit each.
func HostileBody() []byte {
	return []byte(`{"records":[` + strings.Repeat("1,", hostileBytes/2) + `1]}`)
}
