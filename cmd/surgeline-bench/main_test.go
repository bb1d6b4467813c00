package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"testing"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/measure"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

func TestMain(m *testing.M) {
	rig.ServeIfChild()
	os.Exit(m.Run())
}

func TestEveryRowRunsAtToySizeAndGivesTheThreeRatios(t *testing.T) {
	f := flags{
		Format: "json", Only: []string{"single", "batch", "fanout", "reconnect", "fleet", "shift", "bodies", "senders"}, All: true, Linked: true, Dir: t.TempDir(),
		Rounds: 1, Clients: 8, Singles: 12, Batches: 1, Sockets: 10, Records: 300, ShiftHours: 0.5,
		Bodies: 1, SenderScale: 0.005, Days: 0.1, Points: 1,
	}
	var out bytes.Buffer
	if err := f.run(t.Context(), &out, io.Discard); err != nil {
		t.Fatal(err)
	}
	var named map[string]any
	var r measure.Result
	if json.Unmarshal(out.Bytes(), &named) != nil || json.Unmarshal(out.Bytes(), &r) != nil {
		t.Fatalf("not JSON: %s", &out)
	}
	for _, name := range []string{"single_ratio", "batch_ratio", "fanout_ratio"} {
		if ratio, _ := named[name].(float64); ratio <= 0 {
			t.Errorf("%s is %v", name, named[name])
		}
	}
	if r.Batch.Ours.Rounds[0].Records != 8*50 || r.Reconnect.Records != 10*20 || r.History.Records < 300 || r.Shift.ChangeFrames == 0 {
		t.Errorf("the work was not all done: %s", &out)
	}
	if r.Bodies.TooLarge+r.Bodies.Busy != 1 {
		t.Errorf("the hostile body was not refused: %+v", r.Bodies)
	}
	checkSenders(t, r.Senders)
	if r.Untidy.StartRatio <= 0 || r.Untidy.StateRatio <= 0 || r.Untidy.Untidy.Points[0].Posted == 0 {
		t.Errorf("the untidy county was not measured: %+v", r.Untidy)
	}
	if err := r.WriteText(&out); err != nil || !bytes.Contains(out.Bytes(), []byte("10 phones reconnect")) {
		t.Errorf("as text: %v: %s", err, &out)
	}
}

// checkSenders holds the invented records to their names: at toy size, no limit sends a sound one to review.
func checkSenders(t *testing.T, senders *measure.Senders) {
	t.Helper()
	if len(senders.Each) != 10 {
		t.Errorf("%d bad senders were measured", len(senders.Each))
	}
	for _, s := range senders.Each {
		all := float64(s.Records)
		review := map[string]float64{"reused-id": all - 1, "malformed": all}[s.Name]
		if s.Bad.Review != review || s.Bad.Stored != all-review || s.Tidy.Stored != all || s.WaitRatio <= 0 || s.StartRatio <= 0 {
			t.Errorf("%+v", s)
		}
	}
}
