package history

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"strings"

	"github.com/goccy/go-yaml"

	"github.com/surgeline/surgeline/server/table"
)

const maxMapBytes = 64 << 10

// Map says what an export's headings and values do not. The zero Map leaves everything to be recognised.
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
	var entries yaml.MapSlice
	if err := yaml.UnmarshalWithOptions([]byte(text), &entries, yaml.UseOrderedMap()); err != nil {
		return Map{}, fmt.Errorf("%s: write one \"field: column\" to a line: %s", name, yaml.FormatError(err, false, true))
	}
	if len(entries) == 0 {
		return Map{}, fmt.Errorf("%s is empty: write one \"field: column\" to a line", name)
	}
	m := Map{columns: map[field][]string{}}
	for _, entry := range entries {
		if err := m.set(fmt.Sprint(entry.Key), entry.Value); err != nil {
			return Map{}, fmt.Errorf("%s: %.60q %w", name, fmt.Sprint(entry.Key), err)
		}
	}
	return m, nil
}

func mapText(name string, r io.Reader) (string, error) {
	source, err := table.Open(name, r)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	for text.Len() <= maxMapBytes {
		line, _, err := source.Line()
		if errors.Is(err, io.EOF) {
			return text.String(), nil
		}
		if err != nil {
			return "", err
		}
		if !strings.HasPrefix(line, "```") {
			text.WriteString(strings.ReplaceAll(line, "\u00a0", " "))
		}
		text.WriteByte('\n')
	}
	return "", fmt.Errorf("%s: %w: a map may have %d KiB at most", name, table.ErrTooLarge, maxMapBytes>>10)
}

func (m *Map) set(key string, value any) error {
	values, err := scalars(value)
	if err != nil {
		return err
	}
	switch table.Key(key) {
	case "dateorder":
		m.DateOrder, err = ParseDateOrder(values[0])
	case "unitseparator":
		m.unitSeparator = strings.Join(values, "")
	case "transporttypes":
		m.transportTypes = values
	case "transportunits":
		m.transportUnits, err = values, checkPatterns(values)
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
		return best, fmt.Errorf("is not a field: use %s, date_order, unit_separator, transport_types or transport_units",
			strings.Join(names, ", "))
	}
	return best, nil
}

func scalars(value any) ([]string, error) {
	list, ok := value.([]any)
	if !ok || len(list) == 0 {
		list = []any{value}
	}
	var values []string
	for _, item := range list {
		switch item.(type) {
		case nil, []any, yaml.MapSlice:
			return nil, errors.New("needs a value, or a list of values in [brackets]")
		}
		values = append(values, fmt.Sprint(item))
	}
	return values, nil
}

func checkPatterns(patterns []string) error {
	for _, p := range patterns {
		if _, err := path.Match(p, ""); err != nil {
			return fmt.Errorf("has %q, which is not a pattern such as \"M*\"", p)
		}
	}
	return nil
}

// ParseDateOrder reads "month-first" or "day-first".
func ParseDateOrder(text string) (table.Order, error) {
	switch table.Key(text) {
	case "monthfirst", "mdy":
		return table.MonthFirst, nil
	case "dayfirst", "dmy":
		return table.DayFirst, nil
	}
	return table.Unsettled, fmt.Errorf("is month-first or day-first, not %.40q", text)
}
