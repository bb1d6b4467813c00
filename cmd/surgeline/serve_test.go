package main

import (
	"bytes"
	"encoding/base64"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	gosync "sync"
	"testing"
	"time"
)

const quickPlan = `name: Example County
time_zone: America/New_York
levels:
  - {id: green}
  - {id: yellow, when_any: [{measure: committed, at_least: 1}]}
  - {id: red, when_any: [{sustained: yellow, for: 3s}]}
`

func TestSIGKILLLosesNoAcknowledgedRecordAndTheTimersCarryOn(t *testing.T) {
	t.Parallel()
	dir := initialised(t, writeFile(t, "plan.yaml", quickPlan))
	server := serve(t, dir)
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")

	const writers, each = 8, 400
	acknowledged := make(chan string, writers*each)
	var load gosync.WaitGroup
	for range writers {
		load.Go(func() {
			for range each {
				r := record("unit.status", data{"unit": "A1", "status": "on_scene"})
				if server.sync(officer, r) != nil {
					return
				}
				acknowledged <- r["id"].(string)
			}
		})
	}
	go func() { load.Wait(); close(acknowledged) }()
	var ids []string
	for id := range acknowledged {
		ids = append(ids, id)
		if len(ids) == 100 {
			server.kill()
		}
	}
	if len(ids) < 100 || len(ids) == writers*each {
		t.Fatalf("the kill did not come under load: %d acknowledged", len(ids))
	}

	server = serve(t, dir)
	var stored, changes []logged
	for deadline := time.Now().Add(time.Minute); len(changes) < 2 && time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		stored = server.records(officer)
		changes = slices.DeleteFunc(slices.Clone(stored), func(r logged) bool { return r.Kind != "level.changed" })
	}
	for _, id := range ids {
		if !slices.ContainsFunc(stored, func(r logged) bool { return r.ID == id }) {
			t.Errorf("%s was acknowledged and is gone", id)
		}
	}
	if len(changes) != 2 || changes[1].At.Sub(changes[0].At) != 3*time.Second {
		t.Errorf("level changes: %+v", changes)
	}
}

func TestNoPatientsNameIsInTheDataFolderABackupOrTheLogs(t *testing.T) {
	t.Parallel()
	const name = "Zzyzxandra"
	dir := initialised(t, "prince-georges")
	server := serve(t, dir)
	crew := surgeline(t, "token", "--data", dir, "--user", "crew", "--role", "crew", "--unit", "A1")
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	form := data{"patient": "findable-patient", "form": data{"chief_complaint": "Fall", "last_name": name}}
	completed, reused := record("shortform.completed", form), record("shortform.completed", data{"patient": name})
	reused["id"] = completed["id"]
	must(t, server.sync(officer, record("incident.opened", data{"incident": "C", "location": name + "'s house"})))
	must(t, server.sync(crew,
		record("patient.added", data{"patient": "findable-patient", "unit": "A1", "incident": "C", "care": "bls", "name": name}), completed, reused,
		record("record.amended", data{"record": completed["id"], "reason": "It is " + name, "data": form}),
		record("patient.transferred", data{"patient": "findable-patient", "hospital": "H1", "received_by": name}),
		record("responder.departed", data{"unit": "A1", "incident": "C", "acuity": 4, "location": name}),
		record("unknown.kind", form), record("unit.status", data{"unit": "A1", "status": name}), data{"id": name, "kind": name, "at": name},
	))
	var patient struct{ Form data }
	must(t, server.call(officer, "/patients/findable-patient", nil, &patient))
	if patient.Form["last_name"] != name {
		t.Fatalf("the form reads %v", patient.Form)
	}
	surgeline(t, "backup", "--data", dir, filepath.Join(dir, "backup.db"))
	server.kill()

	everything := server.log.Bytes()
	must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(path)
		everything = append(everything, content...)
		return err
	}))
	if !bytes.Contains(everything, []byte("findable-patient")) {
		t.Fatal("the search does not see even what is stored in the clear")
	}
	for _, spelling := range []string{name, strings.ToLower(name), base64.RawStdEncoding.EncodeToString([]byte(name[:9]))} {
		if bytes.Contains(everything, []byte(spelling)) {
			t.Errorf("found %s", spelling)
		}
	}
}
