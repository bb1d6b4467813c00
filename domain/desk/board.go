package desk

import (
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Board is everything that the desk is advised, at one instant.
type Board struct {
	At    time.Time `json:"at"`
	Level string    `json:"level"`
	// Calls is the pending calls, most urgent first. No unit is advised or offered for two of them.
	Calls     []Call                    `json:"calls"`
	Posting   *Posting                  `json:"posting"`
	Rotation  []string                  `json:"rotation"`
	Declined  []domain.DeclinedTransfer `json:"declined"`
	CallBacks *CallBacks                `json:"call_backs"`
	Surge     *Surge                    `json:"surge"`
	Pairs     []Pair                    `json:"pairs"`
	Aid       []AidAdvice               `json:"aid"`
	Checks    Checks                    `json:"checks"`
	Responses []domain.ResponseReport   `json:"responses"`
}

// Call is a pending call and its advice. Where the plan changes nothing, the closest transport unit is advised.
type Call struct {
	Incident  string     `json:"incident"`
	Advice    Advice     `json:"advice"`
	HoldUntil *time.Time `json:"hold_until,omitempty"`
	FirstDue  string     `json:"first_due,omitempty"`
	// Candidates is every unit that could go, closest first.
	Candidates []Candidate `json:"candidates"`
	Transfer   *Transfer   `json:"transfer,omitempty"`
}

// Work computes the board from the state at one instant.
func Work(pic domain.Picture) Board {
	m := newFleetMap(&pic)
	b := Board{
		At: pic.Now, Level: pic.Level, Calls: m.queue(), Posting: m.posting(),
		Rotation: m.rotation(), Declined: pic.Declined,
		Surge: surge(&pic), Pairs: m.pairs(), Aid: aidAdvice(&pic), Checks: checks(&pic), Responses: pic.Responses,
	}
	b.CallBacks = m.callBacks(b.Posting)
	return b
}
