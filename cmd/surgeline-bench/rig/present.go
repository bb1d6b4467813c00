package rig

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// Present is a copy of a Past to which more days are added. Between calls of its methods the folder is closed, and can
// be copied.
type Present struct {
	Folder
	// Days gives the events that come next.
	*county.Days
	clock *sync.ManualClock
}

// Continue leaves the Past's own folder as it is.
func (p Past) Continue(dir string) (*Present, error) {
	f, err := p.Copy(dir)
	return &Present{Folder: f, Days: p.daysFrom(p.End), clock: sync.NewManualClock(p.End)}, err
}

// Pass records the events up to an instant, and gives an officer's state as of that instant.
func (p *Present) Pass(ctx context.Context, events []county.Event, end time.Time) (state []byte, err error) {
	m := &Maker{Folder: p.Folder}
	m.Agency, err = agency.Open(ctx, p.Dir, p.clock)
	if err != nil {
		return nil, err
	}
	err = m.resume(ctx)
	if err == nil {
		err = pass(ctx, p.clock, events, end, m.Record)
	}
	if err == nil {
		state, err = m.officersState(ctx)
	}
	return state, errors.Join(err, m.Close())
}

// resume finds the people of a folder that was made earlier. As then, commits do not wait for the disk.
func (m *Maker) resume(ctx context.Context) error {
	_, err := m.Agency.Folder.Write.ExecContext(ctx, `PRAGMA synchronous = OFF`)
	find := func(role domain.Role, n int) domain.Author {
		a, failure := m.Accounts.Named(ctx, userName(role, n))
		err = errors.Join(err, failure)
		return a.Author()
	}
	m.boards = []domain.Author{find(domain.Officer, 0), find(domain.Dispatcher, 1)}
	for n := range m.Crews {
		m.crews = append(m.crews, find(domain.Crew, n))
	}
	return err
}

func (m *Maker) officersState(ctx context.Context) ([]byte, error) {
	request := httptest.NewRequestWithContext(ctx, http.MethodGet, "http://127.0.0.1/api/v1/state", nil)
	answer := httptest.NewRecorder()
	request.Header.Set("Authorization", "Bearer "+m.Officer())
	s := server.New(server.Options{Agency: m.Agency})
	defer s.CloseSockets()
	s.ServeHTTP(answer, request)
	if answer.Code != http.StatusOK {
		return nil, fmt.Errorf("an officer's state: %d: %s", answer.Code, answer.Body)
	}
	return answer.Body.Bytes(), nil
}
