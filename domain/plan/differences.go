package plan

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
)

// Difference is what one section of a plan says in a new version and no longer says, in plain sentences.
type Difference struct {
	Section string   `json:"section"`
	Added   []string `json:"added"`
	Removed []string `json:"removed"`
}

// Differences compares two versions of a plan.
func Differences(old, next *Plan) []Difference {
	before, after := old.Sections(), next.Sections()
	var titles []string
	for _, s := range slices.Concat(after, before) {
		if !slices.Contains(titles, s.Title) {
			titles = append(titles, s.Title)
		}
	}
	differences := []Difference{}
	for _, title := range titles {
		was, is := sentencesOf(before, title), sentencesOf(after, title)
		if d := (Difference{title, notIn(is, was), notIn(was, is)}); len(d.Added)+len(d.Removed) > 0 {
			differences = append(differences, d)
		}
	}
	return differences
}

func sentencesOf(sections []Section, title string) []string {
	if i := slices.IndexFunc(sections, func(s Section) bool { return s.Title == title }); i >= 0 {
		return sections[i].Sentences
	}
	return nil
}

func notIn(sentences, others []string) []string {
	return slices.DeleteFunc(append([]string{}, sentences...), func(s string) bool {
		return slices.Contains(others, s)
	})
}

// The section runs to its last indented line, past any blank lines and comments.
var firstRespondersSection = regexp.MustCompile(`(?m)^["']?first_responders["']? *:.*((\n(#.*)?)*\n[ \t]+.*)*\n?`)

// AuthorisedBy is the plan with the medical director named who allows first responders to leave a
// patient. The rest of its text, comments included, stays as it is.
func (p *Plan) AuthorisedBy(director string) (*Plan, error) {
	name, _ := json.Marshal(director) // A JSON string is a YAML string.
	rest := strings.TrimRight(firstRespondersSection.ReplaceAllString(p.Source, ""), "\n")
	return Parse(p.Name, []byte(rest+"\n\nfirst_responders:\n  medical_director: "+string(name)+"\n"))
}
