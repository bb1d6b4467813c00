package account

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// grant is the content of a refresh token. It describes its holder, so that a server restored from before the account
// existed can still take their records. A token of four parts has no description, and sets only the account's id, the
// device and the generation.
type grant struct {
	Account
	Epoch int64 `json:"epoch,omitempty"`
	// Issued is in Unix seconds.
	Issued int64 `json:"issued"`

	device     string
	generation int
}

func (g grant) issuedAt(fallback time.Time) time.Time {
	if g.Issued == 0 {
		return fallback
	}
	return time.Unix(g.Issued, 0)
}

var tokenEncoding = base64.RawURLEncoding.Strict()

// refreshToken is ACCOUNT.DEVICE.GENERATION.HOLDER.SIGNATURE.
func (s *Store) refreshToken(g grant) string {
	account := g.ID
	g.ID = ""
	holder, _ := json.Marshal(g) // It is plain data.
	text := fmt.Sprintf("%s.%s.%d.%s", account, g.device, g.generation, tokenEncoding.EncodeToString(holder))
	return text + "." + tokenEncoding.EncodeToString(s.refreshKeys.Sign([]byte(text)))
}

// readRefreshToken checks only that this server signed it.
func (s *Store) readRefreshToken(token string) (g grant, err error) {
	parts := strings.SplitN(token, ".", 6)
	if len(parts) != 4 && len(parts) != 5 {
		return g, ErrDenied
	}
	last := len(parts) - 1
	signature, err := tokenEncoding.DecodeString(parts[last])
	if err != nil || !s.refreshKeys.Signed([]byte(strings.Join(parts[:last], ".")), signature) {
		return g, ErrDenied
	}
	if len(parts) == 5 {
		holder, _ := tokenEncoding.DecodeString(parts[3]) // What is not base64 is not JSON either.
		if json.Unmarshal(holder, &g) != nil {
			return g, ErrDenied
		}
	}
	g.ID, g.device = parts[0], parts[1]
	g.generation, err = strconv.Atoi(parts[2])
	return g, err
}
