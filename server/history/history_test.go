package history

import (
	"bufio"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/table"
)

func TestOffloadIsGivenOnlyFromATimeOfTransferOfCare(t *testing.T) {
	for column, want := range map[string]string{
		"Transfer of Care|2026-01-05 09:25": "&{1 25 25} 0",
		"eTimes.12|2026-01-05 08:25":        "<nil> 1",
		"Handover Time|09:25:00":            "<nil> 0", // Beside whole times, this is how long and not when.
	} {
		heading, cell, _ := strings.Cut(column, "|")
		h := must(read("Dispatched,At Hospital,Clear,"+heading+"\n2026-01-05 08:00,2026-01-05 09:00,2026-01-05 10:00,"+cell, ""))
		c := must(h.Compare(scenario("merced", 5), nil))
		if got := fmt.Sprint(c.Offload, len(c.Warnings)); got != want {
			t.Errorf("%s: offload and warnings are %s, want %s", heading, got, want)
		}
	}
}

func TestACallerMayLowerTheLimits(t *testing.T) {
	for head, line := range map[string]string{"Dispatched,Clear\n": "2026-01-05 08:00,2026-01-05 10:00\n", "": `{"at":"2026-01-05T08:00:00Z"}` + "\n"} {
		for _, lines := range []int{2, 3} {
			_, err := Read("file", strings.NewReader(head+strings.Repeat(line, lines)), Options{Zone: newYork, MaxRows: 2, MaxRecords: 2})
			if errors.Is(err, table.ErrTooLarge) != (lines == 3) {
				t.Errorf("%d of %q: %v", lines, line, err)
			}
		}
	}
}

// writeExport invents a large city's export in the costliest shape: every row an ambulance on a call of its own, with
// seven local times and twenty columns that are not used.
func writeExport(path string, rows int) {
	file := must(os.Create(path))
	defer file.Close()
	w, random := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 2))
	fmt.Fprintln(w, "Incident,Unit,Unit Type,Destination,Received,Dispatched,En Route,On Scene,Left Scene,At Hospital,Available,a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t")
	for i := range rows {
		fmt.Fprintf(w, "%d,M%d,MEDIC,Hospital %d", 260000000+i, i%400, random.IntN(30))
		at := time.Date(2026, 1, 1, 0, 0, 20*i, 0, time.UTC)
		for _, longest := range []int{20, 300, 120, 900, 1800, 1200, 3600} {
			at = at.Add(time.Duration(random.IntN(longest)) * time.Second)
			fmt.Fprint(w, at.Format(",01/02/2006 03:04:05 PM"))
		}
		fmt.Fprintln(w, `,Medical Incident,Code 2 Transport,100 Block of EXAMPLE AVE,Example City,99999,B08,39,8644,3,3,3,true,Potentially Life-Threatening,1,1,8,7,West Side,"(37.745858, -122.456664)",none`)
	}
	must(0, w.Flush())
}

func writeLog(path string, records int) {
	file := must(os.Create(path))
	defer file.Close()
	w, statuses := bufio.NewWriter(file), []string{"dispatched", "on_scene", "transporting", "at_hospital", "available"}
	for i := range records {
		at, round := time.Date(2026, 1, 1, 0, 0, 4*i, 0, time.UTC), i/250
		fmt.Fprintf(w, `{"id":%q,"kind":"unit.status","at":%q,"data":{"unit":"M%d","status":%q,"incident":"%d-%d"}}`+"\n",
			recordID(i), at.Format(time.RFC3339), i%250, statuses[round%5], round/5, i%250)
	}
	must(0, w.Flush())
}

// The memory reported is all that the process has ever taken from the system, so run one size at a time to compare.
func benchmarkReplay(b *testing.B, write func(string, int), sizes ...int) {
	for _, rows := range sizes {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "history")
			write(path, rows)
			for b.Loop() {
				file := must(os.Open(path))
				must(must(Read(path, file, Options{Zone: newYork})).Compare(scenario("prince-georges", 250), nil))
				must(0, file.Close())
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB")
		})
	}
}

func BenchmarkExport(b *testing.B) { benchmarkReplay(b, writeExport, 100_000, 1_000_000) }

func BenchmarkLog(b *testing.B) { benchmarkReplay(b, writeLog, 10_000, 100_000) }
