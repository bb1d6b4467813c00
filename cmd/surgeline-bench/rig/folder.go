package rig

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// Staff is how many people of each kind a folder has. Crew n is signed on to unit n, round and round the fleet.
type Staff struct{ Crews, Boards, Hospitals int }

// Folder is a data folder with a token for each of its people. The boards are officer, dispatcher and chief, in turn.
type Folder struct {
	Dir                      string `json:"-"`
	County                   county.County
	Crews, Boards, Hospitals []string
}

// Maker is a folder being made, in this process.
type Maker struct {
	*agency.Agency
	Folder
	crews, boards []domain.Author
}

// tokensLast lets a long log be kept and measured again.
const tokensLast = 20 * 365 * 24 * time.Hour

// NewMaker makes a folder and its people. Nothing here is timed, so its commits do not wait for the disk.
func NewMaker(ctx context.Context, dir string, clock sync.Clock, c county.County, staff Staff) (*Maker, error) {
	p, err := plan.Builtin(county.Plan)
	if err != nil {
		return nil, err
	}
	m := &Maker{Folder: Folder{Dir: dir, County: c}}
	m.Agency, err = agency.Create(ctx, dir, clock, p, c.Roster())
	if err != nil {
		return nil, err
	}
	_, err = m.Agency.Folder.Write.ExecContext(ctx, `PRAGMA synchronous = OFF`)
	if err == nil {
		err = m.addStaff(ctx, staff)
	}
	if err != nil {
		return nil, errors.Join(err, m.Close())
	}
	return m, nil
}

// Make is a folder with its people and nothing more.
func Make(ctx context.Context, dir string, c county.County, staff Staff) (Folder, error) {
	m, err := NewMaker(ctx, dir, sync.SystemClock{}, c, staff)
	if err != nil {
		return Folder{}, err
	}
	return m.Folder, m.Close()
}

func (m *Maker) addStaff(ctx context.Context, staff Staff) (err error) {
	add := func(tokens *[]string, n int, role domain.Role, hospital string) (a account.Account) {
		var token string
		if err == nil {
			person := account.Account{User: userName(role, n), Role: role, Hospital: hospital}
			a, err = m.Accounts.Create(ctx, person, account.Password{})
		}
		if err == nil {
			token, err = m.Accounts.Issue(ctx, a.Author(), tokensLast)
		}
		*tokens = append(*tokens, token)
		return a
	}
	for n := range staff.Boards {
		role := []domain.Role{domain.Officer, domain.Dispatcher, domain.Chief}[n%3]
		m.boards = append(m.boards, add(&m.Boards, n, role, "").Author())
	}
	for n := range staff.Hospitals {
		add(&m.Hospitals, n, domain.Hospital, county.Hospital(n%m.County.Hospitals()))
	}
	for n := range staff.Crews {
		m.crews = append(m.crews, add(&m.Crews, n, domain.Crew, "").Author())
		if err == nil {
			err = m.submit(ctx, m.crews[n], county.SignOn(m.Log.Now().Add(-time.Hour), n%m.County.Units).JSON)
		}
	}
	return err
}

func userName(role domain.Role, n int) string { return fmt.Sprint(role, " ", n+1) }

func (m *Maker) submit(ctx context.Context, by domain.Author, records ...json.RawMessage) error {
	reply, err := m.Log.Submit(ctx, by, records)
	for i, receipt := range reply.Receipts {
		if receipt.Result != domain.Stored {
			return fmt.Errorf("an invented record was not stored: %s: %s", receipt.Message, records[i])
		}
	}
	return err
}

// Officer and Dispatcher are the tokens of the first two boards.
func (f Folder) Officer() string    { return f.Boards[0] }
func (f Folder) Dispatcher() string { return f.Boards[1] }

// Copy is the same folder, and so the same tokens, in another place.
func (f Folder) Copy(dir string) (Folder, error) {
	err := os.CopyFS(dir, os.DirFS(f.Dir))
	f.Dir = dir
	return f, err
}

// Stored reads from the disk the ids of the records that people made after a position, and that took effect.
func Stored(ctx context.Context, dir string, after int64) (ids []string, err error) {
	folder, err := sync.OpenFolder(ctx, dir)
	if err != nil {
		return nil, err
	}
	err = folder.Rows(ctx, after, -1, func(r sync.Row) error {
		if r.Author.Role != domain.System && r.Result == domain.Stored {
			ids = append(ids, r.ID)
		}
		return nil
	})
	return ids, errors.Join(err, folder.Close())
}
