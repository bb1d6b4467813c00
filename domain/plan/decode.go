package plan

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/domain/yamldoc"
)

// maxNodes stops a file whose aliases multiply or contain themselves.
const maxNodes, maxDepth = 100_000, 32

// decoder fills a Plan from the YAML tree, and notes every mistake with its line.
type decoder struct {
	*mistakeList
	anchors yamldoc.Anchors
	nodes   int
}

func (d *decoder) decode(node ast.Node, into reflect.Value, path string, depth int) {
	d.nodes++
	if d.nodes > maxNodes || depth > maxDepth {
		d.add("", "the plan is too large or too deeply nested (limits: %d values, %d deep). Check its aliases.",
			maxNodes, maxDepth)
		return
	}
	node, undefined := d.anchors.Resolve(node)
	if undefined != "" {
		d.add(path, "*%s has no &%s above it. Define it first, or write the value out.", undefined, undefined)
	}
	if node == nil || node.Type() == ast.NullType {
		return
	}
	switch into.Kind() {
	case reflect.Pointer:
		into.Set(reflect.New(into.Type().Elem()))
		d.decode(node, into.Elem(), path, depth)
	case reflect.Struct, reflect.Map:
		d.mapping(node, into, path, depth)
	case reflect.Slice:
		d.sequence(node, into, path, depth)
	default:
		d.scalar(node, into, path)
	}
}

func (d *decoder) mapping(node ast.Node, into reflect.Value, path string, depth int) {
	pairs, ok := node.(ast.MapNode)
	if !ok {
		d.add(path, "%s should be a set of \"key: value\" lines.", describePath(path))
		return
	}
	for iter := pairs.MapRange(); iter.Next(); {
		if iter.Key().IsMergeKey() {
			d.decode(iter.Value(), into, path, depth+1)
			continue
		}
		key := iter.Key().GetToken()
		child := strings.TrimPrefix(path+"."+key.Value, ".")
		d.lines[child] = key.Position.Line
		if into.Kind() == reflect.Map {
			d.entry(key.Value, iter.Value(), into, child, depth)
		} else if field, keys := fieldNamed(into, key.Value); field.IsValid() {
			d.decode(iter.Value(), field, child, depth+1)
		} else {
			d.addAlways(child, "unknown key %q. %s", key.Value, suggest(key.Value, keys))
		}
	}
}

func (d *decoder) entry(key string, node ast.Node, into reflect.Value, path string, depth int) {
	if into.IsNil() {
		into.Set(reflect.MakeMap(into.Type()))
	}
	value := reflect.New(into.Type().Elem()).Elem()
	d.decode(node, value, path, depth+1)
	into.SetMapIndex(reflect.ValueOf(key), value)
}

func fieldNamed(v reflect.Value, key string) (field reflect.Value, keys []string) {
	for i := range v.NumField() {
		name := v.Type().Field(i).Tag.Get("yaml")
		if name == "-" || name == "" {
			continue
		}
		keys = append(keys, name)
		if name == key {
			field = v.Field(i)
		}
	}
	return field, keys
}

func (d *decoder) sequence(node ast.Node, into reflect.Value, path string, depth int) {
	list, ok := node.(*ast.SequenceNode)
	if !ok {
		d.add(path, "%s should be a list. Start each item with \"- \".", describePath(path))
		return
	}
	into.Set(reflect.MakeSlice(into.Type(), len(list.Values), len(list.Values)))
	for i, item := range list.Values {
		child := fmt.Sprintf("%s[%d]", path, i)
		d.lines[child] = yamldoc.Line(item)
		d.decode(item, into.Index(i), child, depth+1)
	}
}

func (d *decoder) scalar(node ast.Node, into reflect.Value, path string) {
	text, ok := yamldoc.Scalar(node)
	if !ok {
		d.add(path, "%s should be a single value. Put quotes around text that holds a colon.", describePath(path))
		return
	}
	text = strings.TrimSpace(text)
	if wanted := setScalar(into, text); wanted != "" {
		d.add(path, "%s is %q. Write %s.", describePath(path), text, wanted)
	}
}

// setScalar stores text in into, or says what was wanted.
func setScalar(into reflect.Value, text string) (wanted string) {
	switch into.Interface().(type) {
	case time.Duration:
		span, ok := parseSpan(text)
		if !ok {
			return "a duration above zero with its unit, such as 90s, 30m, 2h or 1h30m"
		}
		into.SetInt(int64(span))
	case TimeOfDay:
		t, ok := parseTimeOfDay(text)
		if !ok {
			return "a 24-hour time, such as 21:00"
		}
		into.SetInt(int64(t))
	case int:
		n, err := strconv.Atoi(text)
		if err != nil || n < 0 {
			return "a whole number, zero or more"
		}
		into.SetInt(int64(n))
	case float64:
		n, err := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(text, "%")), 64)
		if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
			return "a number, such as 80 or 62.5"
		}
		into.SetFloat(n)
	case bool:
		value, ok := map[string]bool{"true": true, "yes": true, "false": false, "no": false}[strings.ToLower(text)]
		if !ok {
			return "true or false"
		}
		into.SetBool(value)
	default:
		into.SetString(text)
	}
	return ""
}

func describePath(path string) string {
	if path == "" {
		return "the plan"
	}
	key := path[strings.LastIndex(path, ".")+1:]
	if list, _, isItem := strings.Cut(key, "["); isItem {
		return "an item of " + list
	}
	return key
}
