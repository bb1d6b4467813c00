package faults_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestEveryFaultInTheManualNamesTestsThatExist(t *testing.T) {
	page, err := os.ReadFile("../../../docs/faults.md")
	Must(t, err)
	rows := regexp.MustCompile(`(?m)^\| [^|]+\|[^|]+\|([^|]*)\|$`).FindAllStringSubmatch(string(page), -1)
	link := regexp.MustCompile(`\[([^]]+)]\(([^)]+)\)`)
	if len(rows) == 0 {
		t.Fatal("docs/faults.md has no table")
	}
	for _, row := range rows {
		tests := link.FindAllStringSubmatch(row[1], -1)
		if len(tests) == 0 && row[1] != " Shown by " {
			t.Errorf("no test is named in: %s", row[0])
		}
		for _, test := range tests {
			// A link gives the start of a test's name.
			name, file := strings.TrimSuffix(test[1], "…"), test[2]
			source, err := os.ReadFile(filepath.Join("../../../docs", file))
			if err != nil || !regexp.MustCompile("(\nfunc |\\btest\\(\\s*[\"`])"+regexp.QuoteMeta(name)).Match(source) {
				t.Errorf("%s has no test that starts %q", file, name)
			}
		}
	}
}
