package server_test

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

func (s *site) whileStopped(do func(context.Context, *sync.Folder) error) {
	s.t.Helper()
	s.restart(func() {
		folder, err := sync.OpenFolder(s.t.Context(), s.dir)
		must(s.t, err)
		defer folder.Close()
		must(s.t, do(s.t.Context(), folder))
	})
}

func TestARotationSignsNobodyOutUntilTheOldKeysAreRetired(t *testing.T) {
	s := newSite(t)
	crew, err := s.Accounts.Create(t.Context(), account.Account{User: "Crew 1", Role: "crew"}, account.Password{})
	must(t, err)
	var online, offline account.Session
	for _, session := range []*account.Session{&online, &offline} {
		*session, err = s.Accounts.SignIn(t.Context(), crew, "Phone")
		must(t, err)
	}
	refresh := func(session account.Session) reply {
		return s.public("/auth/refresh", data{"refresh_token": session.RefreshToken})
	}
	record := s.record("crew.signed_on", data{"unit": "A1"})
	deliver := func(session account.Session) reply {
		return s.request(session.AccessToken, http.MethodPost, "/sync", data{"records": []data{record}})
	}

	s.whileStopped(keeping.Rotate)
	decoded[syncReply](deliver(offline))
	online = decoded[account.Session](refresh(online))
	same(t, "the handoff key after a rotation", online.HandoffKey, offline.HandoffKey)

	s.whileStopped(keeping.Retire)
	deliver(offline).fails(http.StatusUnauthorized, "bad_token")
	refresh(offline).fails(http.StatusUnauthorized, "bad_token")
	online = decoded[account.Session](refresh(online))
	same(t, "the handoff key is the leaked one", string(online.HandoffKey) == string(offline.HandoffKey), false)
	same(t, "a record sent under both keys is a repeat", decoded[syncReply](deliver(online)).Receipts[0].Repeat, true)
}

func TestAfterARotationTheOldKeysOpenNothingEvenIfItWasCutShort(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Sealed")
	decoded[data](s.post("admin", "/notices/settings", data{"push": data{"subject": "admin@example.org", "hosts": []string{"push.example.org"}}}))
	keysFile, leaked, before := filepath.Join(s.dir, sync.KeysFile), s.Folder.Keys, s.sealedTexts()
	readable := func() {
		t.Helper()
		same(t, "the form", s.get("officer", "/patients/PA1").mentions("Sealed"), true)
		same(t, "the settings", s.Notices.Settings().Push.Subject, "admin@example.org")
	}
	settings := func() string {
		stored, err := sync.Setting(t.Context(), s.Folder.Read, "notices")
		must(t, err)
		return stored
	}
	oldSettings := settings()

	// A crash came just after the keys file was replaced.
	s.restart(func() { must(t, os.Remove(keysFile)); must(t, leaked.Rotated().Save(keysFile)) })
	readable()
	texts, err := keeping.Reseal(t.Context(), s.Folder)
	must(t, err)
	same(t, "texts resealed", texts, len(before))
	s.restart(func() {})
	readable()
	same(t, "traces of the old texts", s.tracesOf(before), 0)
	same(t, "the settings are as they were", settings() == oldSettings, false)
	for seq, sealed := range s.sealedTexts() {
		place := []byte{0, 0, 0, 0, 0, 0, 0, byte(seq)}
		_, then := leaked.Box("patient text").Open(before[seq][1:], place)
		if _, now := leaked.Box("patient text").Open(sealed[1:], place); then != nil || now == nil {
			t.Errorf("the old keys on record %d: %v before, and %v after", seq, then, now)
		}
	}
}

func TestAnEarlierCopyOfTheKeysDoesNotUndoARetirement(t *testing.T) {
	s := newSite(t)
	keysFile, old := filepath.Join(s.dir, sync.KeysFile), s.token("officer")
	s.whileStopped(keeping.Rotate)
	earlier, err := keys.Load(keysFile)
	must(t, err)
	s.whileStopped(keeping.Retire)
	s.restart(func() { must(t, os.Remove(keysFile)); must(t, earlier.Save(keysFile)) })
	s.request(old, http.MethodGet, "/state", nil).fails(http.StatusUnauthorized, "bad_token")
}
