package notice

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// Recipient is one address on one distribution list.
type Recipient struct {
	ID      int64  `json:"id"`
	List    string `json:"list"`
	Name    string `json:"name"`
	Address string `json:"address"`
	// By is mail, or text: the short form, to a phone number or to a carrier's mail-to-text address.
	By Channel `json:"by"`
}

const maxName, maxRecipients = 200, 5000

// Check tidies a recipient's fields, and says what is wrong with them.
func (r *Recipient) Check() (err error) {
	r.List, r.Name, r.Address = oneLine(r.List), oneLine(r.Name), strings.TrimSpace(r.Address)
	switch {
	case r.List == "":
		return invalid("A recipient needs a list.")
	case utf8.RuneCountInString(r.List) > maxName || utf8.RuneCountInString(r.Name) > maxName:
		return invalid("A name has at most %d characters.", maxName)
	case r.By != ByMail && r.By != ByText:
		return invalid("A recipient is told by mail or by text.")
	case r.channel() == ByText:
		r.Address, err = phoneNumber(r.Address)
		return err
	}
	box, err := mailbox(r.Address)
	if err == nil {
		r.Address = box.Address
	}
	return err
}

// Key is what makes two recipients the same one, in words fit to show.
func (r Recipient) Key() string {
	return fmt.Sprintf("%s on %s, by %s", strings.ToLower(r.Address), listKey(r.List), r.By)
}

func (r Recipient) channel() Channel {
	if strings.Contains(r.Address, "@") {
		return ByMail
	}
	return r.By
}

// Recipients gives the members of every list.
func (q *Queue) Recipients(ctx context.Context) (all []Recipient, err error) {
	err = sync.Each(ctx, q.folder.Read, func(rows *sql.Rows) error {
		var r Recipient
		err := rows.Scan(&r.ID, &r.List, &r.Name, &r.Address, &r.By)
		all = append(all, r)
		return err
	}, `SELECT id, list, name, address, way FROM recipients ORDER BY list, name COLLATE NOCASE, address`)
	return all, err
}

// List is a distribution list.
type List struct {
	Name    string      `json:"name"`
	InPlan  bool        `json:"in_plan"`
	Members []Recipient `json:"members"`
	// Missing is the channels that some member needs and that are not set up.
	Missing []Channel `json:"missing"`
}

// Lists gives the lists that the plan names, empty or not, and then any others.
func (q *Queue) Lists(ctx context.Context, planned []string) ([]*List, error) {
	lists, byKey := []*List{}, map[string]*List{}
	find := func(name string) *List {
		if byKey[listKey(name)] == nil {
			byKey[listKey(name)] = &List{Name: name, Members: []Recipient{}, Missing: []Channel{}}
			lists = append(lists, byKey[listKey(name)])
		}
		return byKey[listKey(name)]
	}
	for _, name := range planned {
		find(name).InPlan = true
	}
	members, err := q.Recipients(ctx)
	for _, r := range members {
		list := find(r.List)
		list.Members = append(list.Members, r)
		if !q.activeSettings().has(r.channel()) && !slices.Contains(list.Missing, r.channel()) {
			list.Missing = append(list.Missing, r.channel())
		}
	}
	return lists, err
}

// SaveRecipients adds those with no id and replaces the rest: all of them, or none. It fills in the new ids.
func (q *Queue) SaveRecipients(ctx context.Context, recipients []Recipient) error {
	return sync.Transact(ctx, q.folder.Write, func(tx *sql.Tx) error {
		for i := range recipients {
			if err := recipients[i].save(ctx, tx); err != nil {
				return err
			}
		}
		var total int
		if err := tx.QueryRowContext(ctx, `SELECT count(*) FROM recipients`).Scan(&total); err != nil {
			return err
		}
		return CheckRecipientCount(total)
	})
}

// CheckRecipientCount refuses more recipients than the lists may hold.
func CheckRecipientCount(total int) error {
	if total > maxRecipients {
		return invalid("The lists hold %d recipients at most, and this would make %d.", maxRecipients, total)
	}
	return nil
}

func (r *Recipient) save(ctx context.Context, tx *sql.Tx) error {
	if err := r.Check(); err != nil {
		return err
	}
	query := `INSERT OR IGNORE INTO recipients (id, list, name, address, way) VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5)
		RETURNING id`
	if r.ID != 0 {
		err := tx.QueryRowContext(ctx, `SELECT id FROM recipients WHERE id = ?`, r.ID).Scan(&r.ID)
		if err != nil {
			return unknownIfNoRows(err)
		}
		query = `UPDATE OR IGNORE recipients SET list = ?2, name = ?3, address = ?4, way = ?5 WHERE id = ?1
			RETURNING id`
	}
	err := tx.QueryRowContext(ctx, query, r.ID, r.List, r.Name, r.Address, string(r.By)).Scan(&r.ID)
	if errors.Is(err, sql.ErrNoRows) {
		return invalid("%s is already on %s.", r.Address, r.List)
	}
	return err
}

// RemoveRecipient takes one address off one list.
func (q *Queue) RemoveRecipient(ctx context.Context, id string) (r Recipient, err error) {
	err = q.folder.Write.QueryRowContext(ctx,
		`DELETE FROM recipients WHERE id = ? RETURNING id, list, name, address, way`, id).
		Scan(&r.ID, &r.List, &r.Name, &r.Address, &r.By)
	return r, unknownIfNoRows(err)
}

// unknownIfNoRows turns sql.ErrNoRows into domain.ErrUnknown.
func unknownIfNoRows(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return domain.ErrUnknown
	}
	return err
}
