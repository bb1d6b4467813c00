package server_test

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func TestSecretsAreSealedNeverGivenBackAndNeverSentSomewhereNew(t *testing.T) {
	s := tellingSite(t)
	box, receiver := s.postbox("none"), s.webhooks("/private-path")
	shown := s.get("admin", "/notices/settings")
	same(t, "given back", shown.mentions("relay's") || shown.mentions(hookSecret), false)
	s.configure(decoded[data](shown))
	s.reach(1, 4)
	same(t, "sent with the secrets kept", fmt.Sprint(len(box.Take()), len(receiver.Take())), "1 1")

	elsewhere := noticetest.NewPostbox(t, "none")
	delete(elsewhere.Settings, "secret")
	holdsAll(t, s.post("admin", "/notices/settings", data{"mail": elsewhere.Settings}).fails(http.StatusBadRequest, "invalid"), "password again")
	holdsAll(t, string(s.get("admin", "/audit").body), "changed the settings for notices", "saved a recipient")
	s.restart(func() {
		stored, err := os.ReadFile(filepath.Join(s.dir, "surgeline.db"))
		must(t, err)
		for secret, wanted := range map[string]bool{noticetest.Password: false, hookSecret: false, "private-path": false, "command@ems": true} {
			same(t, secret+" on disk", bytes.Contains(stored, []byte(secret)), wanted)
		}
	})
}

func TestBadSettingsAreRefusedWholeWithTheirCause(t *testing.T) {
	s := tellingSite(t)
	before, receiver := s.get("admin", "/notices/settings").body, noticetest.NewReceiver(t)
	good := []data{{"url": receiver.URL, "secret": hookSecret}}
	for cause, settings := range map[string]data{
		"no port":         {"webhooks": good, "mail": data{"host": "localhost:25"}},
		"one of starttls": {"mail": data{"host": "localhost", "security": "ssl"}},
		"to come from":    {"mail": data{"host": "localhost"}},
		"PEM":             {"mail": data{"host": "localhost", "authority": "x"}},
		"https://":        {"gateway": data{"url": "sms"}},
		"16 characters":   {"webhooks": []data{{"url": receiver.URL, "secret": "short"}}},
		"already listed":  {"webhooks": append(good, good...)},
		"service's host":  {"push": data{"hosts": []string{"*"}}},
		"at least one":    {},
	} {
		holdsAll(t, s.post("admin", "/notices/settings", settings).fails(http.StatusBadRequest, "invalid"), cause)
	}
	same(t, "settings", string(s.get("admin", "/notices/settings").body), string(before))
}

func TestListsSayWhatIsMissingAndImportWholeOrNotAtAll(t *testing.T) {
	s := tellingSite(t)
	lists := func() []notice.List { return decoded[struct{ Lists []notice.List }](s.get("admin", "/lists")).Lists }
	summary := func() string {
		return sortedLines(lists(), func(l notice.List) string { return fmt.Sprint(l.Name, " ", l.InPlan, len(l.Members), l.Missing) })
	}
	s.postbox("none")
	before := summary()
	same(t, "lists", before, "Chiefs true 0 []; Command true 1 []; Off duty true 0 []")

	const file = "List,Name,Address\ncommand,Duty desk,COMMAND@ems.example.org\nChiefs,Chief 1,301-555-0142\nChiefs,Chief 1,+13015550142\nSpare,,a@ems.example.org\n"
	holdsAll(t, s.post("admin", "/lists/import?name=lists.csv", file+"Chiefs,,555\n").fails(http.StatusBadRequest, "invalid"), "lists.csv:6", "not a phone number")
	same(t, "preview", decoded[data](s.post("admin", "/lists/import?preview=1", file)),
		"map[added:[+13015550142 on chiefs, by text a@ems.example.org on spare, by mail] changed:[command@ems.example.org on command, by mail] unchanged:0]")
	same(t, "after a bad file and a preview", summary(), before)
	decoded[data](s.post("admin", "/lists/import", file))
	same(t, "again", decoded[data](s.post("admin", "/lists/import", file))["unchanged"], 3)
	same(t, "imported", summary(), "Chiefs true 1 [text]; Command true 1 []; Off duty true 0 []; Spare false 1 []")

	chief, spare := lists()[0].Members[0], lists()[3].Members[0]
	chief.List, chief.Address, chief.By = "Command", "command@ems.example.org", "mail"
	holdsAll(t, s.post("admin", "/recipients", chief).fails(http.StatusBadRequest, "invalid"), "already on")
	chief.List = "Off duty"
	decoded[data](s.post("admin", "/recipients", chief))
	decoded[data](s.post("admin", fmt.Sprintf("/recipients/%d/remove", spare.ID), data{}))
	s.post("admin", "/recipients", spare).fails(http.StatusNotFound, "not_found")
	same(t, "edited", summary(), "Chiefs true 0 []; Command true 1 []; Off duty true 1 []")
}
