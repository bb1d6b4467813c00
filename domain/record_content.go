package domain

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tidwall/gjson"
)

// AppendContent appends the record in a canonical form, which is the same however its JSON was spaced, ordered or
// escaped. It is what encoding/json would write after reading the id, kind, time and data into values of type any.
// Stored digests are made from it, so it must never change. It works only on a Submission that Read gave.
func (sub *Submission) AppendContent(to []byte) []byte {
	sent := &sub.sent
	if !sent.readable {
		return append(to, sent.raw...)
	}
	c := canonicalWriter{append(slices.Grow(to, len(sent.raw)), `{"id":`...), true}
	if sub.ID != "" {
		c.text = append(append(append(c.text, '"'), sub.ID...), '"')
	} else {
		c.value(gjson.Parse(sent.id))
	}
	c.text = append(c.text, `,"kind":`...)
	c.value(gjson.Parse(sent.kind))
	c.text = append(c.text, `,"at":`...)
	if !sub.At.IsZero() {
		c.text = append(sub.At.AppendFormat(append(c.text, '"'), time.RFC3339Nano), '"')
	} else {
		c.value(gjson.Parse(sent.at))
	}
	c.text = append(c.text, `,"data":`...)
	c.value(gjson.Parse(sent.data))
	if !c.ok {
		return append(to, sent.raw...)
	}
	return append(c.text, '}')
}

// canonicalWriter writes the canonical form straight from valid JSON. Decoding into values first could take a hundred
// times the record's size in memory, and a record in review can be 4 MB.
type canonicalWriter struct {
	text []byte
	// ok is false once there has been a number that encoding/json cannot read.
	ok bool
}

func (c *canonicalWriter) value(v gjson.Result) {
	// Doubling leaves less garbage than append does, when the text comes out longer than it was sent.
	const longestNumber = 32
	if len(c.text) > MaxRecordBytes && cap(c.text)-len(c.text) < longestNumber {
		c.text = slices.Grow(c.text, len(c.text))
	}
	switch {
	case v.Type == gjson.Null:
		c.text = append(c.text, "null"...)
	case v.Type == gjson.String:
		c.text = appendCanonicalString(c.text, v.Raw)
	case v.Type == gjson.Number:
		c.number(v.Raw)
	case v.IsArray():
		c.array(v)
	case v.IsObject():
		c.object(v)
	default:
		c.text = append(c.text, v.Raw...)
	}
}

func (c *canonicalWriter) number(raw string) {
	const exactDigits = 15
	if len(raw) <= exactDigits && !strings.ContainsAny(raw, "-.eE") {
		c.text = append(c.text, raw...)
		return
	}
	n, err := strconv.ParseFloat(raw, 64)
	switch size := math.Abs(n); {
	case err != nil:
		c.ok = false
	case size == 0 || size >= 1e-6 && size < 1e21:
		c.text = strconv.AppendFloat(c.text, n, 'f', -1, 64)
	default:
		written, _ := json.Marshal(n) // It is finite.
		c.text = append(c.text, written...)
	}
}

func (c *canonicalWriter) array(v gjson.Result) {
	c.text = append(c.text, '[')
	start := len(c.text)
	v.ForEach(func(_, item gjson.Result) bool {
		if len(c.text) > start {
			c.text = append(c.text, ',')
		}
		c.value(item)
		return c.ok
	})
	c.text = append(c.text, ']')
}

// object writes members in the order of their keys. Of two with one key, the later stands.
func (c *canonicalWriter) object(v gjson.Result) {
	members := appendMembers(make([]objectMember, 0, 16), v)
	slices.SortFunc(members, func(a, b objectMember) int {
		return cmp.Or(strings.Compare(a.key, b.key), cmp.Compare(a.start, b.start))
	})
	c.text = append(c.text, '{')
	for i, m := range members {
		before := len(c.text)
		c.text = append(appendEscapedString(c.text, m.key), ':')
		c.value(gjson.Parse(v.Raw[m.start:m.end]))
		switch {
		case i == len(members)-1:
		case members[i+1].key == m.key:
			c.text = c.text[:before] // It was written only to check its numbers.
		default:
			c.text = append(c.text, ',')
		}
	}
	c.text = append(c.text, '}')
}

// objectMember is a decoded key, and where its value stands in the object's text.
type objectMember struct {
	key        string
	start, end int32
}

func appendMembers(members []objectMember, object gjson.Result) []objectMember {
	object.ForEach(func(key, value gjson.Result) bool {
		if len(members) == cap(members) {
			members = slices.Grow(members, len(members))
		}
		start := value.Index - object.Index
		members = append(members, objectMember{decodeString(key.Raw), int32(start), int32(start + len(value.Raw))})
		return true
	})
	return members
}
