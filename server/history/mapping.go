package history

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"regexp"
	"strings"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/domain/yamldoc"
	"github.com/surgeline/surgeline/server/table"
)

const maxMapBytes = 64 << 10

// Map tells the reader what it cannot work out from an export's headings and values. The zero Map leaves everything to
// be recognised.
type Map struct {
	// DateOrder settles dates such as 01/05/2026.
	DateOrder table.Order

	// columns holds a field's heading, or a time's two: its date and its time of day. With none, the field is not read.
	columns        map[field][]string
	unitSeparator  string
	transportTypes []string
	transportUnits []string
}

// ReadMap reads a map file. An empty path gives the zero Map.
func ReadMap(path string) (Map, error) {
	if path == "" {
		return Map{}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return Map{}, err
	}
	defer file.Close()
	return ParseMap(path, file)
}

// ParseMap is ReadMap for an upload. The name is used only in errors.
func ParseMap(name string, r io.Reader) (Map, error) {
	text, err := mapText(name, r)
	if err != nil {
		return Map{}, err
	}
	body, fault := yamldoc.Parse(text)
	if fault != nil {
		return Map{}, fmt.Errorf("%s, line %d: %s", name, fault.Line, fault.Problem)
	}
	entries, ok := body.(*ast.MappingNode)
	if !ok || len(entries.Values) == 0 {
		return Map{}, fmt.Errorf("%s names no field: write one \"field: column\" to a line", name)
	}
	m, anchors := Map{columns: map[field][]string{}}, yamldoc.Anchors{}
	for _, entry := range entries.Values {
		key := entry.Key.GetToken().Value
		if err := m.set(key, scalars(entry.Value, anchors)); err != nil {
			return Map{}, fmt.Errorf("%s: %.60q %w", name, key, err)
		}
	}
	return m, nil
}

// fence matches a Markdown code fence, which comes along with text copied from a page.
var fence = regexp.MustCompile("(?m)^```.*")

func mapText(name string, r io.Reader) (string, error) {
	source, err := table.Open(name, r)
	if err != nil {
		return "", err
	}
	text, whole, err := source.Text(maxMapBytes)
	if err == nil && !whole {
		err = fmt.Errorf("%s: %w: a map may have %d KiB at most", name, table.ErrTooLarge, maxMapBytes>>10)
	}
	return fence.ReplaceAllString(strings.ReplaceAll(text, "\u00a0", " "), ""), err
}

func (m *Map) set(key string, values []string) (err error) {
	if values == nil {
		return errors.New("needs a value, or a list of values in [brackets]")
	}
	switch table.Key(key) {
	case "dateorder":
		m.DateOrder, err = ParseDateOrder(values[0])
	case "unitseparator":
		m.unitSeparator = strings.Join(values, "")
	case "transporttypes":
		m.transportTypes = values
	case "transportunits":
		m.transportUnits = values
		err = checkPatterns(values)
	default:
		err = m.setColumn(key, values)
	}
	return err
}

func (m *Map) setColumn(key string, headings []string) error {
	f, err := fieldNamed(key)
	if err != nil {
		return err
	}
	if _, repeated := m.columns[f]; repeated {
		return fmt.Errorf("names %s a second time: remove one", f)
	}
	if len(headings) > 2 || len(headings) == 2 && f >= timeCount {
		return errors.New("takes one column; only a time takes two, its date and its time of day")
	}
	if strings.EqualFold(headings[0], "none") {
		headings = nil
	}
	m.columns[f] = headings
	return nil
}

// fieldNamed accepts our name for a field, or any of its synonyms.
func fieldNamed(key string) (field, error) {
	var names []string
	best, bestTier := fieldCount, 0
	for f, meaning := range fields() {
		if table.Key(meaning.Name) == table.Key(key) {
			return field(f), nil
		}
		if tier, ok := meaning.Tier(key); ok && (best == fieldCount || tier < bestTier) {
			best, bestTier = field(f), tier
		}
		names = append(names, meaning.Name)
	}
	if best == fieldCount {
		return best,
			fmt.Errorf("is not a field: use %s, date_order, unit_separator, transport_types or transport_units",
				strings.Join(names, ", "))
	}
	return best, nil
}

// scalars is one value or a list of them, or nil for anything else.
func scalars(n ast.Node, anchors yamldoc.Anchors) (values []string) {
	n, _ = anchors.Resolve(n)
	items := []ast.Node{n}
	if list, ok := n.(*ast.SequenceNode); ok {
		items = list.Values
	}
	for _, item := range items {
		item, _ = anchors.Resolve(item)
		text, ok := yamldoc.Scalar(item)
		if !ok {
			return nil
		}
		values = append(values, text)
	}
	return values
}

func checkPatterns(patterns []string) error {
	for _, p := range patterns {
		if _, err := path.Match(p, ""); err != nil {
			return fmt.Errorf("has %q, which is not a pattern such as \"M*\"", p)
		}
	}
	return nil
}
