package domain

import (
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/tidwall/gjson"
)

// AppendContent appends what makes two records the same, however their JSON was spaced, ordered or spelt: what
// encoding/json writes after reading the four members as any. Stored digests depend on it. It is for what Read gave.
func (sub *Submission) AppendContent(to []byte) []byte {
	w := &sub.wire
	c := canon{append(to, `{"id":`...), w.readable}
	if sub.ID != "" {
		c.text = append(append(append(c.text, '"'), sub.ID...), '"')
	} else {
		c.value(w.id, 0)
	}
	c.text = append(c.text, `,"kind":`...)
	c.value(w.kind, 0)
	if c.text = append(c.text, `,"at":`...); !sub.At.IsZero() {
		c.text = append(sub.At.AppendFormat(append(c.text, '"'), time.RFC3339Nano), '"')
	} else {
		c.value(w.at, 0)
	}
	c.text = append(c.text, `,"data":`...)
	if c.value(w.data, 0); !c.ok {
		return append(to, w.raw...)
	}
	return append(c.text, '}')
}

// canon writes the usual values itself, and leaves the rest to encoding/json.
type canon struct {
	text []byte
	ok   bool
}

func (c *canon) value(raw string, depth int) {
	const exactDigits, deepest = 15, 4
	switch v := gjson.Parse(raw); {
	case !v.Exists():
		c.text = append(c.text, "null"...)
	case v.Type == gjson.String && plain(v.Raw), v.IsBool(), v.Type == gjson.Number && len(v.Raw) <= exactDigits && !strings.ContainsAny(v.Raw, "-.eE"):
		c.text = append(c.text, v.Raw...)
	case v.IsArray() && depth < deepest:
		c.array(v, depth+1)
	case v.IsObject() && depth < deepest && c.object(v, depth+1):
	default:
		var read any
		c.ok = json.Unmarshal([]byte(v.Raw), &read) == nil && c.ok
		written, _ := json.Marshal(read) // It came from JSON.
		c.text = append(c.text, written...)
	}
}

func (c *canon) array(v gjson.Result, depth int) {
	c.text = append(c.text, '[')
	start := len(c.text)
	v.ForEach(func(_, item gjson.Result) bool {
		if len(c.text) > start {
			c.text = append(c.text, ',')
		}
		c.value(item.Raw, depth)
		return true
	})
	c.text = append(c.text, ']')
}

// object writes nothing, and reports false, if a key is unusual or stands twice.
func (c *canon) object(v gjson.Result, depth int) (usual bool) {
	type member struct{ key, value string }
	members, usual := make([]member, 0, 16), true
	v.ForEach(func(key, value gjson.Result) bool {
		members, usual = append(members, member{key.Str, value.Raw}), plain(key.Raw)
		return usual
	})
	slices.SortFunc(members, func(a, b member) int { return strings.Compare(a.key, b.key) })
	for i := 1; i < len(members); i++ {
		usual = usual && members[i-1].key != members[i].key
	}
	if !usual {
		return false
	}
	c.text = append(c.text, '{')
	for i, m := range members {
		if i > 0 {
			c.text = append(c.text, ',')
		}
		c.text = append(append(append(c.text, '"'), m.key...), `":`...)
		c.value(m.value, depth)
	}
	c.text = append(c.text, '}')
	return true
}
