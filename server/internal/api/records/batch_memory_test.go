// The race detector changes what is allocated, so this runs only without it.

//go:build !race

package records_test

import (
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTooManyRecordsAreRefusedWithoutBeingDecodedHoweverTheBodyIsWritten(t *testing.T) {
	s := BareSite(t)
	const size = 4 << 20
	ones, deep := Filled(size, "1"), strings.Repeat("[", 100)+strings.Repeat("]", 100)
	s.Token("A1")
	for name, body := range map[string]string{
		"as usual":          `{"records":[` + ones + `]}`,
		"a byte-order mark": "\ufeff" + `{"records":[` + ones + `]}`,
		"a leading space":   ` {"records":[` + ones + `]}`,
		"an unknown key":    `{"more":1,"records":[` + ones + `]}`,
		"a repeated key":    `{"records":[],"records":[` + ones + `]}`,
		"many repeats": `{` + Filled(size-4000, `"records":[`+Filled(1900, "1")+`]`) + `,"records":[` +
			strings.Repeat("1,", 500) + `1]}`,
		"another case":   `{"RECORDS":[` + ones + `]}`,
		"an escaped key": `{"\u0072ecords":[` + ones + `]}`,
		"a deep record":  `{"records":[` + deep + "," + ones + `]}`,
	} {
		var detail string
		allocated := AllocatedBy(func() {
			detail = s.Post("A1", "/sync", body).Fails(http.StatusRequestEntityTooLarge, "too_large")
		})
		if allocated > 8*size || !strings.Contains(detail, "500 records") {
			t.Errorf("%s: %d MiB for %q", name, allocated>>20, detail)
		}
	}
}
