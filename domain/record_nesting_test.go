package domain_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func nested(depth int, core string) string {
	return strings.Repeat(`{"a":[`, depth/2) + strings.Repeat("[", depth%2) + core +
		strings.Repeat("]", depth%2) + strings.Repeat("]}", depth/2)
}

func TestOnlyBracketsOutsideStringsNest(t *testing.T) {
	brackets := strings.Repeat("[{", 100)
	for text, want := range map[string]bool{
		nested(64, "1"): false, nested(65, "1"): true,
		nested(64, `"`+brackets+`"`): false, nested(64, `"\"`+brackets+`"`): false, nested(64, `"\\",[]`): true,
		"[" + strings.Repeat("[],", 200) + "[]]": false, `"` + brackets + `\`: false,
	} {
		if got := domain.TooDeep([]byte(text)); got != want {
			t.Errorf("%v for %s", got, text)
		}
	}
}

func TestFoldingABatchLosesNothingAndLeavesItsSoundRecordsAlone(t *testing.T) {
	sent := []string{nested(64, `"]"`), nested(30_000, `"first ]"`), `{"id":"x"}`,
		nested(65, `"second"`), nested(64, "[1],[2]")}
	var batch struct{ Records []json.RawMessage }
	folded := domain.FoldDeep([]byte(`{"records":[` + strings.Join(sent, ",") + `]}`))
	if err := json.Unmarshal(folded, &batch); err != nil || len(batch.Records) != len(sent) {
		t.Fatalf("%d records: %v", len(batch.Records), err)
	}
	for i, kept := range []string{"", "first ]", "", "second", `["[1]"],["[2]"]`} {
		got := batch.Records[i]
		if deep := kept != ""; domain.TooDeep(got) != deep || !strings.Contains(string(got), kept) || !deep &&
			string(got) != sent[i] {
			t.Errorf("record %d became %.300s", i, got)
		}
	}
}
