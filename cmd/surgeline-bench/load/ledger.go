package load

import (
	"encoding/json"
	"fmt"
)

// Ledger is the ids that a server said it had stored.
type Ledger map[string]bool

// Enter reads the replies that clients have had. Each record sent must have a receipt that says "stored".
func (l Ledger) Enter(clients ...*Client) error {
	for _, c := range clients {
		for _, x := range c.exchanges {
			if err := l.enter(x); err != nil {
				return err
			}
		}
		c.exchanges = nil
	}
	return nil
}

func (l Ledger) enter(x exchange) error {
	var reply struct {
		Receipts []struct {
			ID, Result, Message string
			Repeat              bool
		}
	}
	if err := json.Unmarshal(x.reply, &reply); err != nil {
		return fmt.Errorf("a reply cannot be read: %w", err)
	}
	if len(reply.Receipts) != len(x.ids) {
		return fmt.Errorf("%d records got %d receipts", len(x.ids), len(reply.Receipts))
	}
	for i, r := range reply.Receipts {
		if r.ID != x.ids[i] || r.Result != "stored" || r.Repeat {
			return fmt.Errorf("record %s was not newly stored: its receipt is %+v", x.ids[i], r)
		}
		l[r.ID] = true
	}
	return nil
}

// Matches checks that the ids found on disk are those acknowledged, each once, and no others.
func (l Ledger) Matches(stored []string) error {
	found := make(map[string]bool, len(stored))
	for _, id := range stored {
		switch {
		case found[id]:
			return fmt.Errorf("record %s is stored twice", id)
		case !l[id]:
			return fmt.Errorf("record %s is stored but was not acknowledged", id)
		}
		found[id] = true
	}
	if lost := len(l) - len(found); lost > 0 {
		return fmt.Errorf("%d of %d acknowledged records are not stored", lost, len(l))
	}
	return nil
}
