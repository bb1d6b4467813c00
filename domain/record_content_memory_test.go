// The race detector changes what is allocated, so this runs only without it.

//go:build !race

package domain_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestADenseRecordTakesLittleMoreMemoryThanItsText(t *testing.T) {
	const size = 256 << 10
	repeated := func(open, item, end string) string {
		return open + strings.Repeat(item+",", size/(len(item)+1)) + item + end
	}
	var keys strings.Builder
	for i := 0; keys.Len() < size; i++ {
		fmt.Fprintf(&keys, `"%x":1,`, i)
	}
	for name, data := range map[string]string{
		"numbers":         repeated("[", "-1", "]"),
		"long numbers":    repeated("[", "1e20", "]"),
		"nulls":           repeated("[", "null", "]"),
		"escapes":         repeated("[", `"<"`, "]"),
		"one long escape": `"` + strings.Repeat("<", size) + `"`,
		"deep objects":    repeated("[[[[[[", `{"a":{}}`, "]]]]]]"),
		"many keys":       "{" + keys.String() + `"é":1}`,
		"one key":         repeated("{", `"":{}`, "}"),
	} {
		raw := []byte(`{"kind":"unit.status","data":` + data + "}")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		sub := domain.Read(raw)
		content := sub.AppendContent(nil)
		runtime.ReadMemStats(&after)
		if times := (after.TotalAlloc - before.TotalAlloc) / size; times > 16 {
			t.Errorf("%s: %d times its size was allocated", name, times)
		}
		if string(content) != string(contentByTheBook(raw, sub)) {
			t.Errorf("%s: the content has changed", name)
		}
	}
}
