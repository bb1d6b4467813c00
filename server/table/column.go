package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Absent is the index of a column that the file does not have. Its cells are blank.
const Absent = -1

// Field is a meaning that a column can have.
type Field struct {
	Name  string
	tiers []*regexp.Regexp
}

// NewField describes a meaning by its synonyms. Each tier is a comma-separated list, and a column that matches an
// earlier tier is preferred. Any of the filler words may stand before or after a synonym.
func NewField(name, filler string, tiers ...string) Field {
	field := Field{Name: name}
	around := "(?:" + alternatives(filler) + ")*"
	for _, tier := range tiers {
		field.tiers = append(field.tiers, regexp.MustCompile("^"+around+"(?:"+alternatives(tier)+")"+around+"$"))
	}
	return field
}

// Or adds another field's synonyms as later tiers.
func (f Field) Or(other Field) Field {
	return Field{Name: f.Name, tiers: slices.Concat(f.tiers, other.tiers)}
}

// Exactly is the field whose only spelling is this heading.
func Exactly(heading string) Field { return NewField(heading, "", Key(heading)) }

func alternatives(list string) string {
	words := strings.Split(list, ",")
	for i, word := range words {
		words[i] = Key(word)
	}
	return strings.Join(words, "|")
}

// remark matches a suffix such as "(local)" or "[deg]", which does not change what a heading means.
var remark = regexp.MustCompile(`\s*[(\[][^()\[\]]*[)\]]\s*$`)

// Tier gives the best tier that a heading matches.
func (f Field) Tier(heading string) (tier int, ok bool) { return f.tier(spellings(heading)) }

func spellings(heading string) [2]string {
	return [2]string{Key(heading), Key(remark.ReplaceAllString(heading, ""))}
}

func (f Field) tier(keys [2]string) (int, bool) {
	for i, key := range keys {
		for tier, pattern := range f.tiers {
			if key != "" && pattern.MatchString(key) {
				return i*len(f.tiers) + tier, true
			}
		}
	}
	return 0, false
}

// Candidate is a column that may have a field's meaning.
type Candidate struct{ Column, Tier int }

// Candidates lists the columns that may have this meaning, the likeliest first.
func (t *Reader) Candidates(f Field) []Candidate {
	var found []Candidate
	for column, heading := range t.Header {
		if tier, ok := f.Tier(heading); ok {
			found = append(found, Candidate{column, tier})
		}
	}
	slices.SortStableFunc(found, func(a, b Candidate) int { return cmp.Compare(a.Tier, b.Tier) })
	return found
}

// Choose returns the likeliest of the candidates, or Absent. Two that are as likely are an error, unless the sample
// shows that they hold the same or that only one of them is filled in.
func (t *Reader) Choose(f Field, candidates []Candidate) (int, error) {
	if len(candidates) == 0 {
		return Absent, nil
	}
	best := candidates[0]
	for _, rival := range candidates[1:] {
		ours, theirs := t.Sample(best.Column), t.Sample(rival.Column)
		switch {
		case rival.Tier != best.Tier, len(theirs) == 0, slices.Equal(ours, theirs):
		case len(ours) == 0:
			best = rival
		default:
			return Absent, t.Errorf(t.HeaderLine, "either %s or %s could be the %s column",
				t.Describe(best.Column), t.Describe(rival.Column), f.Name)
		}
	}
	return best.Column, nil
}

// Describe names a column for a message.
func (t *Reader) Describe(column int) string { return fmt.Sprintf("%.60q", t.Header[column]) }

// Headings lists the file's columns for a message.
func (t *Reader) Headings() string {
	var names []string
	for column, heading := range t.Header {
		if heading != "" && len(names) < 60 {
			names = append(names, t.Describe(column))
		}
	}
	return strings.Join(names, ", ")
}
