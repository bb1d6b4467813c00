package main

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	gosync "sync"
	"sync/atomic"
	"time"
)

// drillPhone follows the sync contract: only a receipt takes a record out of its outbox, and it
// offers all that it has kept when the server does not know its cursor.
type drillPhone struct {
	unit string
	// server is nil while there is none.
	server *atomic.Pointer[process]

	mu           gosync.Mutex
	tokens       drillTokens
	cursor       string
	outbox, kept []data
	saved        []string
	// inTouch says that the last post was answered.
	inTouch bool
}

type drillTokens struct {
	Access  string `json:"access_token"`
	Refresh string `json:"refresh_token"`
}

func (p *drillPhone) locked(do func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	do()
}

func (p *drillPhone) save(kind string, body data) {
	r := record(kind, body)
	p.outbox, p.saved = append(p.outbox, r), append(p.saved, r["id"].(string))
}

// work goes through calls, a step at a time, whether or not there is a server.
func (p *drillPhone) work(ctx context.Context, pace time.Duration) {
	statuses := []string{"en_route", "on_scene", "transporting", "available"}
	for step := 0; ctx.Err() == nil; step++ {
		p.locked(func() {
			call, status := fmt.Sprint(p.unit, "-", step/len(statuses)), statuses[step%len(statuses)]
			p.save("unit.status", data{"unit": p.unit, "status": status, "incident": call})
			if step%40 == 1 {
				p.save("patient.added", data{"patient": call, "unit": p.unit, "incident": call, "care": "bls"})
				p.save("shortform.completed", data{"patient": call, "form": data{"chief_complaint": "Fall", "last_name": "Drill " + call}})
			}
			_ = p.send() // It is tried again at the next step.
		})
		time.Sleep(pace)
	}
}

func (p *drillPhone) post(path string, body, into any) error {
	server := p.server.Load()
	if server == nil {
		return context.DeadlineExceeded
	}
	return server.call(p.tokens.Access, path, body, into)
}

func (p *drillPhone) refresh() error {
	return p.post("/auth/refresh", data{"refresh_token": p.tokens.Refresh}, &p.tokens)
}

func (p *drillPhone) send() error {
	if p.tokens.Access == "" {
		if err := p.refresh(); err != nil {
			return err
		}
	}
	var reply struct {
		Receipts []json.RawMessage
		Cursor   string
		Resend   bool
	}
	// On reconnecting it asks first, so that a lost sign-on is resent ahead of the records that rest on it.
	batch := []data{}
	if p.inTouch {
		batch = p.outbox[:min(len(p.outbox), 500)]
	}
	err := p.post("/sync", data{"cursor": p.cursor, "records": batch}, &reply)
	p.inTouch = err == nil
	if err != nil {
		return err
	}
	p.outbox = p.outbox[len(reply.Receipts):]
	if reply.Resend {
		p.outbox, p.kept = append(p.kept, p.outbox...), nil
	}
	for i, receipt := range reply.Receipts {
		acknowledged := maps.Clone(batch[i])
		acknowledged["receipt"] = receipt
		p.kept = append(p.kept, acknowledged)
	}
	p.cursor = reply.Cursor
	return nil
}

// drain posts at least once, as a phone does at every reconnect.
func (p *drillPhone) drain() (err error) {
	p.locked(func() {
		for err = p.send(); err == nil && len(p.outbox) > 0; {
			err = p.send()
		}
	})
	return err
}
