package load_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

func TestMain(m *testing.M) {
	rig.ServeIfChild()
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestTheAuditFailsForARecordLostDoubledUnacknowledgedOrSentToReview(t *testing.T) {
	ctx, ledger := t.Context(), load.Ledger{}
	f := must(rig.Make(ctx, t.TempDir(), county.Busy, rig.Staff{Crews: 1}))
	backup := must(f.Copy(t.TempDir()))
	signOns := must(rig.Stored(ctx, f.Dir, 0))
	server := must(must(rig.Linked()).Start(ctx, f.Dir))
	defer server.Kill()
	client := must(load.Dial(ctx, server.Port, f.Crews[0]))
	defer client.Close()
	post := func(unit int) error {
		var batch load.Batch
		batch.Add(f.County.CrewScript(unit).Next(time.Now()))
		if err := client.Sync(batch); err != nil {
			t.Fatal(err)
		}
		return ledger.Enter(client)
	}
	own, anothers := post(0), post(1)
	server.Kill()
	stored := must(rig.Stored(ctx, f.Dir, 0))[len(signOns):]
	if own != nil || len(stored) != 1 || ledger.Matches(stored) != nil {
		t.Fatalf("a sound run: %v, with %v stored and %v acknowledged", own, stored, ledger)
	}
	for want, err := range map[string]error{
		"not newly stored":     anothers,
		"1 of 1 acknowledged":  ledger.Matches(must(rig.Stored(ctx, backup.Dir, 0))[len(signOns):]),
		"stored twice":         ledger.Matches(slices.Repeat(stored, 2)),
		"was not acknowledged": ledger.Matches(slices.Concat(signOns, stored)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
