package records_test

import (
	"crypto/hmac"
	"encoding/base64"
	"fmt"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAReceiptIsSignedAsThoseThatPhonesKeep(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Lastname")
	for _, r := range s.Sync("A1", s.Status("A1", "available"), s.Status("A1", "dispatched"),
		s.Status("A2", "dispatched")).Receipts {
		var digest []byte
		var author string
		Must(t, s.Folder.Read.QueryRow(`SELECT digest, author FROM records WHERE seq = ?`, r.Seq).Scan(&digest,
			&author))
		want := s.Folder.Keys.For("receipts").Sign(fmt.Appendf(nil, "%x %q %q %q %q %q %d", digest, author, r.Result,
			r.Code, r.Message, r.Flags, r.ReceivedAt.UnixNano()))
		if got, _ := base64.RawURLEncoding.DecodeString(r.Signature); !hmac.Equal(got, want[:16]) {
			t.Errorf("%+v has another signature", r)
		}
	}
}

func TestAPhoneCanAskThatNothingBeJudgedUntilItHasResent(t *testing.T) {
	s := NewSite(t)
	post := func(cursor string) SyncReply {
		return Decoded[SyncReply](s.Post("A1", "/sync",
			Data{"cursor": cursor, "hold_if_restored": true, "records": []any{s.Status("A1", "on_scene")}}))
	}
	held := post("900.abc")
	Same(t, "held", []any{held.Resend, len(held.Receipts), len(s.Logged("unit.status"))}, []any{true, 0, 0})
	taken := post(held.Cursor)
	Same(t, "taken", []any{taken.Resend, len(taken.Receipts), len(s.Logged("unit.status"))}, []any{false, 1, 1})
}
