package notice

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestANoticeThatCannotBeWordedDoesNotFailTheCommit(t *testing.T) {
	q, settings := &Queue{}, defaults()
	settings.Webhooks = []Webhook{{}}
	q.settings.Store(settings)
	if !settings.reachesLists() {
		t.Fatal("no notice would be worded")
	}
	entry := domain.Entry{}
	entry.Kind, entry.Result = "level.changed", domain.Stored
	// A state with no plan makes the wording panic. There is no transaction, so nothing may be written.
	if err := q.Hook(nil, domain.NewState(), []domain.Entry{entry}); err != nil {
		t.Fatal(err)
	}
}
