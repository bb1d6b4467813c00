package notice

import (
	"context"
	"database/sql"
	"encoding/json"
	"log/slog"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/sync"
)

// maxNotices bounds one round's transaction, and so how long a commit can wait behind it.
const maxNotices = 200

// fanout is one round's notices, turned into deliveries and ready to be stored.
type fanout struct {
	// through is the last notice taken, or 0.
	through    int64
	windows    windows
	deliveries []delivery
	changed    bool
}

// fanOut reads and words everything, so that the transaction has only to write.
func (q *Queue) fanOut(ctx context.Context, now time.Time) (*fanout, error) {
	f := &fanout{}
	notices, err := f.take(ctx, q.folder.Write)
	if err != nil {
		return nil, err
	}
	if len(notices) == maxNotices {
		q.wake()
	}
	if f.windows, err = readWindows(ctx, q.folder.Read); err != nil {
		return nil, err
	}
	if f.changed = f.through > 0 || !f.windows.next(now.Add(time.Hour)).After(now); !f.changed {
		return f, nil
	}
	f.deliveries, err = q.address(ctx, f.windows.pass(notices, now))
	return f, err
}

// take reads by the writing connection, which waits for the commit that woke the worker.
func (f *fanout) take(ctx context.Context, write *sql.DB) (notices []*notice, err error) {
	err = sync.Each(ctx, write, func(rows *sql.Rows) error {
		var body []byte
		if err := rows.Scan(&f.through, &body); err != nil {
			return err
		}
		n := &notice{}
		if err := json.Unmarshal(body, n); err != nil {
			slog.Error("a notice cannot be read, and is passed over", "seq", f.through, "error", err)
			n = &notice{}
		}
		notices = append(notices, n)
		return nil
	}, `SELECT seq, body FROM notices ORDER BY seq LIMIT ?`, maxNotices)
	return notices, err
}

func (q *Queue) address(ctx context.Context, notices []*notice) (all []delivery, err error) {
	var phones []subscriber
	var members []Recipient
	if slices.ContainsFunc(notices, func(n *notice) bool { return n.Banner != nil }) {
		phones, err = q.subscribers(ctx, "")
	}
	if err == nil && slices.ContainsFunc(notices, func(n *notice) bool { return n.Bulletin != nil }) {
		members, err = q.Recipients(ctx)
	}
	settings := q.inForce()
	for _, n := range notices {
		for _, d := range slices.Concat(n.pushes(settings.Push, phones), n.letters(members), n.calls(settings.Webhooks)) {
			if d.created = n.At; settings.has(d.channel) {
				all = append(all, d)
			}
		}
	}
	return all, err
}

func (n *notice) pushes(p *Push, phones []subscriber) (ds []delivery) {
	for _, s := range phones {
		if n.Banner != nil && n.Banner.To.includes(s.person) {
			service, _ := p.service(s.Endpoint)
			ds = append(ds, delivery{channel: ByPush, lane: service, target: s.device, label: s.person.Name, tag: n.Banner.Tag, message: n.Banner.message(n.ID)})
		}
	}
	return ds
}

// letters gives someone who is on several lists one message, with the words for each.
func (n *notice) letters(members []Recipient) (ds []delivery) {
	b := n.Bulletin
	if b == nil {
		return nil
	}
	var told []Recipient
	said := map[string][]saying{}
	key := func(r Recipient) string { return string(r.By) + strings.ToLower(r.Address) }
	for _, r := range members {
		if words, named := b.Lists[listKey(r.List)]; named {
			if _, again := said[key(r)]; !again {
				told = append(told, r)
			}
			said[key(r)] = append(said[key(r)], words...)
		}
	}
	for _, r := range told {
		word := b.letter
		if r.By == ByText {
			word = b.text
		}
		ds = append(ds, r.delivery(b.subject(), word(said[key(r)])))
	}
	return ds
}

func (r Recipient) delivery(subject, body string) delivery {
	m := message{ID: uuid.NewString(), Name: r.Name, Subject: subject, Body: body, Short: r.By == ByText}
	label := r.Address
	if r.Name != "" {
		label = r.Name + " (" + r.Address + ")"
	}
	return delivery{channel: r.channel(), target: r.Address, label: label, message: m}
}

func (n *notice) calls(hooks []Webhook) (ds []delivery) {
	if n.Bulletin == nil {
		return nil
	}
	n.Bulletin.ID = n.ID
	body, _ := json.Marshal(n.Bulletin.report) // It is plain data.
	for _, hook := range hooks {
		ds = append(ds, hook.delivery(message{ID: n.ID, Subject: n.Bulletin.subject(), Body: string(body)}))
	}
	return ds
}

func (f *fanout) store(ctx context.Context, tx *sql.Tx) error {
	if !f.changed {
		return nil
	}
	if _, err := tx.ExecContext(ctx, `DELETE FROM notices WHERE seq <= ?`, f.through); err != nil {
		return err
	}
	if err := enqueue(ctx, tx, f.deliveries); err != nil {
		return err
	}
	return f.windows.write(ctx, tx)
}
