package server_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

type line struct {
	t *testing.T
	*websocket.Conn
}

type frame struct {
	Type  string
	State state
}

func (s *site) dial(token string, header http.Header) (line, error) {
	conn, res, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(s.web.URL, "http")+"/api/v1/ws", header)
	if res != nil {
		res.Body.Close()
	}
	if err != nil {
		return line{}, err
	}
	s.t.Cleanup(func() { conn.Close() })
	return line{s.t, conn}, conn.WriteJSON(data{"type": "hello", "token": token})
}

// watch opens a socket and takes its snapshot.
func (s *site) watch(who string) line {
	l, err := s.dial(s.token(who), nil)
	must(s.t, err)
	same(s.t, "first frame", l.next().Type, "snapshot")
	return l
}

func (l line) read() (f frame, err error) {
	for err = l.SetReadDeadline(time.Now().Add(time.Minute)); err == nil && (f.Type == "" || f.Type == "heartbeat"); {
		err = l.ReadJSON(&f)
	}
	return f, err
}

func (l line) next() frame {
	l.t.Helper()
	f, err := l.read()
	must(l.t, err)
	return f
}

// untilLevel gives the frames up to the one that brings a level.
func (l line) untilLevel(id string) (frames []frame) {
	for {
		f := l.next()
		frames = append(frames, f)
		if f.State.Level != nil && f.State.Level.ID == id {
			return frames
		}
	}
}

func TestALevelReachesEveryoneAndAnAssignmentOnlyItsUnitAndTheBoards(t *testing.T) {
	s := newSite(t)
	lines := map[string]line{}
	for _, who := range []string{"A1", "A2", "chief", "hospital"} {
		lines[who] = s.watch(who)
	}
	s.send("dispatcher", "assignment.made", data{"assignment": "S", "unit": "A1", "incident": "C1"})
	s.send("officer", "level.set", data{"level": "II", "reason": "Test"})
	for who, want := range map[string]bool{"A1": true, "A2": false, "chief": true, "hospital": false} {
		told := false
		for _, f := range lines[who].untilLevel("II") {
			told = told || f.State.unit("A1").Assignment != nil
		}
		same(t, who+" is told of the assignment", told, want)
	}
}

func TestATimerPushesTheLevelWithNoRecordToWakeIt(t *testing.T) {
	s := newSite(t)
	s.commit(8)
	crew := s.watch("A1")
	s.clock.Set(minute(121))
	frames := crew.untilLevel("III")
	same(t, "since", frames[len(frames)-1].State.Level.Since, minute(120))
}

func TestSigningOnBringsANewSnapshotAndWhatLeavesTheViewIsRemoved(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	member, hospital := s.watch("crew"), s.watch("hospital")
	s.send("crew", "crew.signed_on", data{"unit": "A1"})
	f := member.next()
	same(t, "after signing on", []any{f.Type, f.State.Me.Unit, len(f.State.Units), len(f.State.Patients)}, "[snapshot A1 1 1]")
	s.send("crew", "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	same(t, "removed from the hospital's view", hospital.next().State.Removed, "map[patients:[PA1]]")
}

func TestASocketNeedsAGoodTokenAndLosesItWithTheSignIn(t *testing.T) {
	s := newSite(t)
	stranger, err := s.dial("not a token", nil)
	must(t, err)
	_, err = stranger.read()
	same(t, "closed as unauthorised", websocket.IsCloseError(err, 4401), true)

	crew := s.watch("A1")
	decoded[data](s.post("A1", "/auth/logout", nil))
	_, err = crew.read()
	same(t, "closed once signed out", websocket.IsCloseError(err, 4401), true)
}

func TestOnlyTheServersOwnPagesAndProgramsMayOpenASocket(t *testing.T) {
	s := newSite(t)
	for origin, admitted := range map[string]bool{
		"https://surge.example": true, "https://SURGE.example:443": true, "http://surge.example": true,
		"https://surge.example:8443": false, "https://surge.example.elsewhere.example": false, "null": false, "": false,
	} {
		// The address dialled is still the test's own.
		_, err := s.dial(s.token("A1"), http.Header{"Host": {"surge.example"}, "Origin": {origin}})
		same(t, "a page from "+origin, err == nil, admitted)
	}
	s.watch("A1")
}
