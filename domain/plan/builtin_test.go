package plan_test

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestEveryBuiltInPlanIsSound(t *testing.T) {
	if got := strings.Join(plan.BuiltinNames(), " "); got != "charles el-dorado merced prince-georges" {
		t.Fatal(got)
	}
	for _, name := range plan.BuiltinNames() {
		if _, err := plan.Builtin(name); err != nil {
			t.Error(err)
		}
	}
}
