package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	gosync "sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

const (
	drillPhones   = 50
	drillHistory  = 100_000
	drillPace     = 100 * time.Millisecond
	drillPassword = "a drill's own password"
)

// lossDrill is a served folder, its replica, a copy of its keys, and the phones that use it.
type lossDrill struct {
	t                             *testing.T
	litestream, config, dir, keys string
	server                        atomic.Pointer[process]
	phones                        []*drillPhone
}

func TestDrillLosesNoPhonesRecordWhenTheDataFolderIsDestroyedUnderLoad(t *testing.T) {
	d := newLossDrill(t)
	d.server.Store(serve(t, d.dir))
	replicator := d.replicate()
	officer := surgeline(t, "token", "--data", d.dir, "--user", "Duty officer", "--role", "officer")
	d.makeHistory(officer)
	d.awaitReplica(drillHistory)

	shift, endShift := context.WithCancel(t.Context())
	var working gosync.WaitGroup
	defer func() { endShift(); working.Wait() }()
	refreshed, late := d.phones[0], d.phones[drillPhones-1]
	for _, p := range d.phones[:drillPhones-1] {
		working.Go(func() { p.work(shift, drillPace) })
	}
	time.Sleep(10 * time.Second)

	// The replica is cut off first, so that the gap is wider than its usual second and holds two sign-ins.
	stopProcess(replicator, os.Kill)
	refreshed.locked(func() { must(t, refreshed.refresh()); must(t, refreshed.refresh()) })
	must(t, late.post("/auth/login", data{"user": "Crew " + late.unit, "password": drillPassword}, &late.tokens))
	working.Go(func() { late.work(shift, drillPace) })
	time.Sleep(3 * time.Second)

	d.server.Swap(nil).kill()
	lost := time.Now()
	must(t, os.RemoveAll(d.dir))
	acknowledged := d.acknowledged()
	fetched := d.fetchReplica()
	surgeline(t, "restore", "--data", d.dir, "--keys", d.keys, fetched)
	server := serve(t, d.dir)
	must(t, server.sync(officer, record("unit.status", data{"unit": "R0", "status": "available"})))
	back := time.Since(lost)
	replicator = d.replicate()
	d.server.Store(server)
	for _, p := range d.phones {
		must(t, p.drain())
	}
	whole := time.Since(lost)

	endShift()
	working.Wait()
	saved := d.checkEachRecordIsStoredOnce()
	inReplica, recovered := storedIDs(t, fetched), 0
	for _, id := range acknowledged {
		if inReplica[id] == 0 {
			recovered++
		}
	}
	var patient struct{ Form data }
	must(t, server.call(officer, "/patients/"+late.unit+"-0", nil, &patient))
	if recovered == 0 || inReplica[late.saved[0]] != 0 || patient.Form["last_name"] != "Drill "+late.unit+"-0" {
		t.Errorf("the gap should hold the late phone's patient: %d records recovered, and the form reads %v", recovered, patient.Form)
	}
	if back > time.Minute {
		t.Errorf("service was back only after %v", back)
	}
	t.Logf("the replica held %d records; the resend recovered %d acknowledged ones that it lacked", len(inReplica), recovered)
	t.Logf("service was back %.1f s after the loss, and all %d phones had resent after %.1f s", back.Seconds(), drillPhones, whole.Seconds())
	t.Logf("the phones saved %d records, and each was checked to be stored once", saved)

	// The same replica must take the restored folder, or the next loss would have nothing to go back to.
	d.awaitReplica(len(storedIDs(t, filepath.Join(d.dir, sync.DatabaseFile))))
	stopProcess(replicator, syscall.SIGTERM)
}

func newLossDrill(t *testing.T) *lossDrill {
	d := &lossDrill{t: t, litestream: os.Getenv("SURGELINE_LITESTREAM"), dir: filepath.Join(t.TempDir(), "data")}
	if d.litestream == "" {
		t.Skip(`SURGELINE_LITESTREAM does not name a Litestream; "make drill" installs one and runs this`)
	}
	units := "unit,type,station\n"
	for n := range drillPhones {
		units += fmt.Sprintf("A%d,bls,1\nR%[1]d,bls,2\n", n)
	}
	surgeline(t, "init", "--data", d.dir, "--plan", "prince-georges", "--units", writeFile(t, "units.csv", units))
	d.keys = writeFile(t, "keys.json", string(contentOf(t, filepath.Join(d.dir, sync.KeysFile))))
	shipped := string(contentOf(t, "../../docs/litestream.yml"))
	if !strings.Contains(shipped, "path: /var/lib/surgeline/data/") || !strings.Contains(shipped, "url: file:///mnt/replica/") {
		t.Fatal("the shipped configuration no longer has the two paths that the drill replaces")
	}
	d.config = writeFile(t, "litestream.yml", strings.NewReplacer("/var/lib/surgeline/data", d.dir, "/mnt/replica", t.TempDir()).Replace(shipped))
	d.enrol()
	return d
}

// enrol signs in every phone but the last.
func (d *lossDrill) enrol() {
	t := d.t
	folder, err := sync.OpenFolder(t.Context(), d.dir)
	must(t, err)
	defer folder.Close()
	accounts, err := account.Open(t.Context(), folder, time.Now)
	must(t, err)
	password, err := account.NewPassword(drillPassword)
	must(t, err)
	for n := range drillPhones {
		p := &drillPhone{unit: fmt.Sprint("A", n), server: &d.server}
		a, err := accounts.Create(t.Context(), account.Account{User: "Crew " + p.unit, Role: domain.Crew}, password)
		must(t, err)
		d.phones = append(d.phones, p)
		if n < drillPhones-1 {
			session, err := accounts.SignIn(t.Context(), a, "Drill")
			must(t, err)
			p.tokens = drillTokens{session.AccessToken, session.RefreshToken}
		}
		p.save("crew.signed_on", data{"unit": p.unit})
	}
}

func (d *lossDrill) makeHistory(token string) {
	for n := 0; n < drillHistory; {
		var batch []data
		for ; len(batch) < 500; n++ {
			status := []string{"on_scene", "available"}[n/drillPhones%2]
			batch = append(batch, record("unit.status", data{"unit": fmt.Sprint("R", n%drillPhones), "status": status}))
		}
		must(d.t, d.server.Load().sync(token, batch...))
	}
}

// acknowledged also drops each access token, so that every phone needs its refresh token to deliver.
func (d *lossDrill) acknowledged() (ids []string) {
	for _, p := range d.phones {
		p.locked(func() {
			p.tokens.Access, p.inTouch = "", false
			for _, r := range p.kept {
				ids = append(ids, r["id"].(string))
			}
		})
	}
	return ids
}

func (d *lossDrill) checkEachRecordIsStoredOnce() (saved int) {
	for _, p := range d.phones {
		must(d.t, p.drain())
	}
	stored, wrong := storedIDs(d.t, filepath.Join(d.dir, sync.DatabaseFile)), 0
	for _, p := range d.phones {
		for _, id := range p.saved {
			saved++
			if stored[id] != 1 {
				wrong++
			}
		}
	}
	if wrong > 0 {
		d.t.Fatalf("%d of the %d records that the phones saved are lost, doubled or in review", wrong, saved)
	}
	return saved
}
