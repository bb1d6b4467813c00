package feed

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"
)

// State is a whole state or a change to one, by section, ready for encoding.
type State map[string]any

const removedField = "removed"

// stateOf lists each item once, by id.
func stateOf(items []*item) State {
	state := State{}
	sorted := slices.Compact(slices.SortedFunc(slices.Values(items), byKey))
	for len(sorted) > 0 {
		first, list := sorted[0], []json.RawMessage{}
		for ; len(sorted) > 0 && sorted[0].section == first.section; sorted = sorted[1:] {
			if text := sorted[0].json(); text != nil {
				list = append(list, text)
			}
		}
		if first.id != "" {
			state[first.section] = list
		} else if len(list) > 0 {
			state[first.section] = list[0]
		}
	}
	return state
}

// changeOf takes changes as their viewer knows them.
func changeOf(changes []change) State {
	var items []*item
	removed := map[string][]string{}
	for _, c := range changes {
		if c.after != nil {
			items = append(items, c.after)
		} else {
			removed[c.before.section] = append(removed[c.before.section], c.before.id)
		}
	}
	state := stateOf(items)
	if len(removed) > 0 {
		state[removedField] = removed
	}
	return state
}

// field is where a change goes in a State.
func (c change) field() string {
	if c.after == nil {
		return removedField
	}
	return c.after.section
}

func (state State) stamp(at position) State {
	state["seq"], state["cursor"] = at.seq, at.cursor
	return state
}

// open is a frame of some type, less the two braces that close it. The state must not be empty.
func (state State) open(frameType string) []byte {
	text := []byte(`{"type":"` + frameType + `","state":`)
	brace := len(text)
	text = state.appendFields(text)
	text[brace] = '{'
	return text
}

// appendFields puts a comma before each. It copies the items' text, which encoding/json would parse again.
func (state State) appendFields(text []byte) []byte {
	for _, name := range slices.Sorted(maps.Keys(state)) {
		text = append(strconv.AppendQuote(append(text, ','), name), ':')
		switch value := state[name].(type) {
		case json.RawMessage:
			text = append(text, value...)
		case []json.RawMessage:
			text = appendList(text, value)
		default:
			encoded, _ := json.Marshal(value) // It is plain data.
			text = append(text, encoded...)
		}
	}
	return text
}

func appendList(text []byte, list []json.RawMessage) []byte {
	size := len("[]}}")
	for _, item := range list {
		size += len(item) + 1
	}
	text = append(slices.Grow(text, size), '[')
	for i, item := range list {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, item...)
	}
	return append(text, ']')
}
