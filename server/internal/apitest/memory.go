package apitest

import (
	"net/http/httptest"
	"runtime"
	"strings"
	"testing"
)

// AllocatedBy counts the whole process, so a test that uses it is not parallel.
func AllocatedBy(do func()) int {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	do()
	runtime.ReadMemStats(&after)
	return int(after.TotalAlloc - before.TotalAlloc)
}

// BareSite is served without the check against the API's description, which decodes every body itself.
func BareSite(t *testing.T) *Site {
	s := SerialSite(t, "prince-georges")
	s.Web.Close()
	s.Web = httptest.NewServer(s.Server)
	return s
}

// Filled repeats an item, with commas, to just under a size.
func Filled(size int, item string) string {
	return strings.Repeat(item+",", (size-1000)/(len(item)+1)) + item
}
