package keeping_test

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

func whileStopped(s *Site, do func(context.Context, *sync.Folder) error) {
	s.T.Helper()
	s.Restart(func() {
		folder, err := sync.OpenFolder(s.T.Context(), s.Dir)
		Must(s.T, err)
		defer folder.Close()
		Must(s.T, do(s.T.Context(), folder))
	})
}

func TestARotationSignsNobodyOutUntilTheOldKeysAreRetired(t *testing.T) {
	s := NewSite(t)
	crew, err := s.Accounts.Create(t.Context(), account.Account{User: "Crew 1", Role: "crew"}, account.Password{})
	Must(t, err)
	var online, offline account.Session
	for _, session := range []*account.Session{&online, &offline} {
		*session, err = s.Accounts.SignIn(t.Context(), crew, "Phone")
		Must(t, err)
	}
	refresh := func(session account.Session) Reply {
		return s.Public("/auth/refresh", Data{"refresh_token": session.RefreshToken})
	}
	record := s.Record("crew.signed_on", Data{"unit": "A1"})
	deliver := func(session account.Session) Reply {
		return s.Request(session.AccessToken, http.MethodPost, "/sync", Data{"records": []Data{record}})
	}

	whileStopped(s, keeping.Rotate)
	Decoded[SyncReply](deliver(offline))
	online = Decoded[account.Session](refresh(online))
	Same(t, "the handoff key after a rotation", online.HandoffKey, offline.HandoffKey)

	whileStopped(s, keeping.Retire)
	deliver(offline).Fails(http.StatusUnauthorized, "bad_token")
	refresh(offline).Fails(http.StatusUnauthorized, "bad_token")
	online = Decoded[account.Session](refresh(online))
	Same(t, "the handoff key is the leaked one", string(online.HandoffKey) == string(offline.HandoffKey), false)
	Same(t, "a record sent under both keys is a repeat", Decoded[SyncReply](deliver(online)).Receipts[0].Repeat, true)
}

func TestAfterARotationTheOldKeysOpenNothingEvenIfItWasCutShort(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Sealed")
	Decoded[Data](s.Post("admin", "/notices/settings",
		Data{"push": Data{"subject": "admin@example.org", "hosts": []string{"push.example.org"}}}))
	keysFile, leaked, before := filepath.Join(s.Dir, sync.KeysFile), s.Folder.Keys, sealedTexts(s)
	readable := func() {
		t.Helper()
		Same(t, "the form", s.Get("officer", "/patients/PA1").Mentions("Sealed"), true)
		Same(t, "the settings", s.Notices.Settings().Push.Subject, "admin@example.org")
	}
	settings := func() string {
		stored, err := sync.Setting(t.Context(), s.Folder.Read, "notices")
		Must(t, err)
		return stored
	}
	oldSettings := settings()

	// A crash came just after the keys file was replaced.
	s.Restart(func() {
		Must(t, os.Remove(keysFile))
		Must(t, leaked.Rotated().Save(keysFile))
	})
	readable()
	texts, err := keeping.Reseal(t.Context(), s.Folder)
	Must(t, err)
	Same(t, "texts resealed", texts, len(before))
	s.Restart(func() {})
	readable()
	Same(t, "traces of the old texts", tracesOf(s, before), 0)
	Same(t, "the settings are as they were", settings() == oldSettings, false)
	for seq, sealed := range sealedTexts(s) {
		place := []byte{0, 0, 0, 0, 0, 0, 0, byte(seq)}
		_, then := leaked.Box("patient text").Open(before[seq][1:], place)
		if _, now := leaked.Box("patient text").Open(sealed[1:], place); then != nil || now == nil {
			t.Errorf("the old keys on record %d: %v before, and %v after", seq, then, now)
		}
	}
}

func TestAnEarlierCopyOfTheKeysDoesNotUndoARetirement(t *testing.T) {
	s := NewSite(t)
	keysFile, old := filepath.Join(s.Dir, sync.KeysFile), s.Token("officer")
	whileStopped(s, keeping.Rotate)
	earlier, err := keys.Load(keysFile)
	Must(t, err)
	whileStopped(s, keeping.Retire)
	s.Restart(func() {
		Must(t, os.Remove(keysFile))
		Must(t, earlier.Save(keysFile))
	})
	s.Request(old, http.MethodGet, "/state", nil).Fails(http.StatusUnauthorized, "bad_token")
}
