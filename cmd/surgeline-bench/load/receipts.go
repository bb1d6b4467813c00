package load

import (
	"encoding/json"
	"fmt"
	"slices"
)

// Receipt says where in the log a record is, and what became of it.
type Receipt struct {
	ID     string
	Seq    int64
	Result string
}

// Receipts is by position in the log. Unlike a Ledger, it can hold records that share an id, or that went to review.
type Receipts map[int64]Receipt

// Enter reads the replies that a client has had, and counts each result. Every record sent must have a position of its
// own, and one of the results allowed.
func (all Receipts) Enter(c *Client, allowed ...string) (counts map[string]int, err error) {
	counts = map[string]int{}
	for _, x := range c.exchanges {
		var reply struct {
			Receipts []struct {
				Receipt
				Message string
			}
		}
		err = json.Unmarshal(x.reply, &reply)
		if err != nil {
			return nil, fmt.Errorf("a reply cannot be read: %w", err)
		}
		if len(reply.Receipts) != len(x.ids) {
			return nil, fmt.Errorf("%d records got %d receipts", len(x.ids), len(reply.Receipts))
		}
		for i, r := range reply.Receipts {
			_, taken := all[r.Seq]
			if taken || r.ID != x.ids[i] || !slices.Contains(allowed, r.Result) {
				return nil, fmt.Errorf("record %s should be new, and one of %v: its receipt is %+v",
					x.ids[i], allowed, r)
			}
			all[r.Seq] = r.Receipt
			counts[r.Result]++
		}
	}
	c.exchanges = nil
	return counts, nil
}

// Match checks that the log's rows are those of the receipts, each once, and no others.
func (all Receipts) Match(rows []Receipt) error {
	for _, row := range rows {
		if all[row.Seq] != row {
			return fmt.Errorf("the log has %+v, where the receipt is %+v", row, all[row.Seq])
		}
	}
	if len(rows) != len(all) {
		return fmt.Errorf("%d records have receipts, and %d are in the log", len(all), len(rows))
	}
	return nil
}
