package load

import "testing"

func answered(reply string, ids ...string) *Client {
	return &Client{exchanges: []exchange{{ids, []byte(`{"receipts":[` + reply + `]}`)}}}
}

const oneIDTwice = `{"id":"a","seq":1,"result":"stored"},{"id":"a","seq":2,"result":"review"}`

func TestEachRecordNeedsItsOwnReceiptWithAnAllowedResult(t *testing.T) {
	for name, reply := range map[string]string{
		"one missing":  `{"id":"a","seq":1,"result":"stored"}`,
		"one position": `{"id":"a","seq":1,"result":"stored"},{"id":"a","seq":1,"result":"stored"}`,
		"another id":   `{"id":"a","seq":1,"result":"stored"},{"id":"b","seq":2,"result":"stored"}`,
		"refused":      `{"id":"a","seq":1,"result":"stored"},{"id":"a","seq":2,"result":"refused"}`,
	} {
		_, err := Receipts{}.Enter(answered(reply, "a", "a"), "stored", "review")
		if err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}

func TestTheLogMustHoldEachReceiptsRecordOnce(t *testing.T) {
	all := Receipts{}
	counts, err := all.Enter(answered(oneIDTwice, "a", "a"), "stored", "review")
	if err != nil || counts["stored"] != 1 || counts["review"] != 1 {
		t.Fatal(counts, err)
	}
	first, second := Receipt{"a", 1, "stored"}, Receipt{"a", 2, "review"}
	err = all.Match([]Receipt{first, second})
	if err != nil {
		t.Error(err)
	}
	for name, rows := range map[string][]Receipt{
		"lost":           {first},
		"written twice":  {first, second, {"a", 3, "review"}},
		"another result": {first, {"a", 2, "stored"}},
	} {
		if all.Match(rows) == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}
