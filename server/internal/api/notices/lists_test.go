package notices_test

import (
	"fmt"
	"net/http"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice"
)

func TestListsSayWhatIsMissingAndImportWholeOrNotAtAll(t *testing.T) {
	s := NoticeSite(t)
	lists := func() []notice.List { return Decoded[struct{ Lists []notice.List }](s.Get("admin", "/lists")).Lists }
	summary := func() string {
		return SortedLines(lists(), func(l notice.List) string {
			return fmt.Sprint(l.Name, " ", l.InPlan, len(l.Members), l.Missing)
		})
	}
	s.Postbox("none")
	before := summary()
	Same(t, "lists", before, "Chiefs true 0 []; Command true 1 []; Off duty true 0 []")

	const file = "List,Name,Address\ncommand,Duty desk,COMMAND@ems.example.org\nChiefs,Chief 1,301-555-0142\nChiefs,Chief 1,+13015550142\nSpare,,a@ems.example.org\n"
	ContainsAll(t, s.Post("admin", "/lists/import?name=lists.csv", file+"Chiefs,,555\n").Fails(http.StatusBadRequest,
		"invalid"), "lists.csv:6", "not a phone number")
	Same(t, "preview", Decoded[Data](s.Post("admin", "/lists/import?preview=1", file)),
		"map[added:[+13015550142 on chiefs, by text a@ems.example.org on spare, by mail] changed:[command@ems.example.org on command, by mail] unchanged:0]")
	Same(t, "after a bad file and a preview", summary(), before)
	Decoded[Data](s.Post("admin", "/lists/import", file))
	Same(t, "again", Decoded[Data](s.Post("admin", "/lists/import", file))["unchanged"], 3)
	Same(t, "imported", summary(), "Chiefs true 1 [text]; Command true 1 []; Off duty true 0 []; Spare false 1 []")

	chief, spare := lists()[0].Members[0], lists()[3].Members[0]
	chief.List = "Command"
	chief.Address = "command@ems.example.org"
	chief.By = "mail"
	ContainsAll(t, s.Post("admin", "/recipients", chief).Fails(http.StatusBadRequest, "invalid"), "already on")
	chief.List = "Off duty"
	Decoded[Data](s.Post("admin", "/recipients", chief))
	Decoded[Data](s.Post("admin", fmt.Sprintf("/recipients/%d/remove", spare.ID), Data{}))
	s.Post("admin", "/recipients", spare).Fails(http.StatusNotFound, "not_found")
	Same(t, "edited", summary(), "Chiefs true 0 []; Command true 1 []; Off duty true 1 []")
}
