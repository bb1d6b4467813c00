//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"strings"
	gosync "sync"
	"syscall"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

func TestSIGTERMUnderLoadGivesEveryStoredRecordItsReceiptAndTellsTheSockets(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	server := serve(t, dir)
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	status := func() data { return record("unit.status", data{"unit": "A1", "status": "on_scene"}) }
	socket, upgrade, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(server.url, "http")+"/api/v1/ws", nil)
	must(t, err)
	defer upgrade.Body.Close()
	defer socket.Close()
	must(t, socket.WriteJSON(data{"type": "hello", "token": officer}))
	must(t, socket.ReadJSON(&data{}))
	finish := server.halfSend(officer, status())

	const writers, each = 8, 2000
	var load, begun gosync.WaitGroup
	var acknowledged [writers]int
	begun.Add(writers)
	for w := range writers {
		load.Go(func() {
			underWay := gosync.OnceFunc(begun.Done)
			defer underWay()
			for acknowledged[w] < each && server.sync(officer, status()) == nil {
				acknowledged[w]++
				if acknowledged[w] == 10 {
					underWay()
				}
			}
		})
	}
	begun.Wait()
	must(t, server.cmd.Process.Signal(syscall.SIGTERM))
	for err == nil {
		_, _, err = socket.ReadMessage()
	}
	if !websocket.IsCloseError(err, websocket.CloseGoingAway) {
		t.Errorf("the socket ended with %v", err)
	}
	if got := finish(); got != http.StatusOK {
		t.Errorf("the request that was under way got %d", got)
	}
	load.Wait()
	must(t, server.cmd.Wait())

	unmatched := 1
	for _, n := range acknowledged {
		unmatched += n
	}
	for _, r := range serve(t, dir).records(officer) {
		if r.Kind == "unit.status" {
			unmatched--
		}
	}
	if unmatched != 0 || acknowledged[0] < 10 {
		t.Errorf("%d more receipts than records, after %v", unmatched, acknowledged)
	}
}

// halfSend returns once the server is waiting for the body, which finish sends.
func (p *process) halfSend(token string, r data) (finish func() (status int)) {
	conn, err := net.Dial("tcp", strings.TrimPrefix(p.url, "http://"))
	must(p.t, err)
	p.t.Cleanup(func() { conn.Close() })
	replies := bufio.NewReader(conn)
	say := func(text string) int {
		fmt.Fprint(conn, text)
		res, err := http.ReadResponse(replies, nil)
		must(p.t, err)
		defer res.Body.Close()
		return res.StatusCode
	}
	body, _ := json.Marshal(data{"records": []data{r}})
	say(fmt.Sprintf("POST /api/v1/sync HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", token, len(body)))
	return func() int { return say(string(body)) }
}

func TestADrainingServerIsNotReadyButStillStoresAndItsLogHoldsNoSecret(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	server := serve(t, dir, "--drain-delay", "1h", "--log-format", "json", "--log-level", "debug")
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	must(t, server.cmd.Process.Signal(syscall.SIGTERM))
	for status, patience := 0, time.Now().Add(time.Minute); status != http.StatusServiceUnavailable; {
		res, err := http.Get(server.url + "/readyz")
		must(t, err)
		must(t, res.Body.Close())
		status = res.StatusCode
		if time.Now().After(patience) {
			t.Fatal("it stayed ready")
		}
	}
	if server.call(officer, "/patients/Zzyzx?name=Zzyzx", nil, &data{}) == nil {
		t.Error("there is no such patient")
	}
	must(t, server.sync(officer, record("incident.opened", data{"incident": "C", "location": "Zzyzx Road"})))
	server.kill()

	log := server.log.String()
	if !strings.Contains(log, `"msg":"request","route":"GET /patients/:id","status":404`) || strings.Contains(log, "Zzyzx") || strings.Contains(log, officer) {
		t.Error(log)
	}
	for line := range strings.Lines(log) {
		if !json.Valid([]byte(line)) && !strings.HasPrefix(line, "There is no admin yet") {
			t.Errorf("not JSON: %s", line)
		}
	}
}
