package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// Turn is a record in the level's history: a change, an officer's decision, a watch or a new plan.
type Turn struct {
	Seq int64
	// At is when it took effect, which for an officer's request is its receipt.
	At       time.Time
	Kind, By string
	// Change has the level that the record names, and for the server's own records the figures too.
	Change level.Change
	Reason string
	Until  time.Time
	Watch  string
}

func (p *Period) addTurn(e *event) {
	var turn Turn
	switch b := e.body.(type) {
	case *levelChanged:
		turn = Turn{At: e.at, Change: b.Change}
	case *planActivated:
		turn = Turn{At: e.at}
	case *levelProposed:
		turn = Turn{At: e.at, Change: level.Change{Level: b.Level, Figures: b.Figures}}
	case *levelSet:
		turn = Turn{
			At:     e.received,
			Change: level.Change{Level: b.Level},
			Reason: b.Reason,
			Until:  e.received.Add(level.DefaultHold),
		}
		if b.Until != nil {
			turn.Until = b.Until.UTC() // A volume cannot hold every offset.
		}
	case *levelReviewed:
		turn = Turn{At: e.received, Change: level.Change{Level: b.Level}}
	case *levelConfirmed:
		turn = Turn{At: e.received, Change: level.Change{Level: b.Level}}
	case *watchChanged:
		if !b.Begins {
			return
		}
		turn = Turn{At: e.at, Change: level.Change{Figures: b.Figures}, Watch: b.Watch}
	case *taskClosed:
		p.closings[b.Task] = append(p.closings[b.Task], Closing{b.Outcome, e.author.Name, e.at, e.id})
		return
	default:
		return
	}
	turn.Seq = e.seq
	turn.Kind = e.kind
	turn.By = e.author.Name
	p.Turns = append(p.Turns, turn)
}

// Closings is each time that one of the plan's tasks was closed, for the appearance that began at since.
func (p *Period) Closings(task string, since time.Time) []Closing {
	return p.closings[taskID(task, since)]
}
