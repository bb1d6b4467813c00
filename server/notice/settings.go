package notice

import (
	"context"
	"database/sql"
	"encoding/base64"
	"encoding/json"
	"errors"
	"slices"

	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

// Settings is the channels. In a change, a section that is left out stays as it is.
type Settings struct {
	Mail     *Mail     `json:"mail"`
	Gateway  *Gateway  `json:"gateway"`
	Webhooks []Webhook `json:"webhooks"`
	Push     *Push     `json:"push"`
}

// Secret is never given back. Left empty in a change, it is kept so long as it would go to the same place.
type Secret struct {
	Secret    string `json:"secret,omitempty"`
	HasSecret bool   `json:"has_secret"`
}

func (s *Secret) inherit(old Secret, samePlace bool) {
	if s.Secret == "" && samePlace {
		s.Secret = old.Secret
	}
	s.HasSecret = s.Secret != ""
}

func defaults() *Settings {
	return &Settings{Mail: &Mail{Port: 587, Security: startTLS}, Gateway: &Gateway{}, Webhooks: []Webhook{}, Push: &Push{Hosts: knownServices}}
}

func (s *Settings) has(c Channel) bool {
	return map[Channel]bool{
		ByMail: s.Mail.Host != "", ByText: s.Gateway.URL != "", ByWebhook: len(s.Webhooks) > 0, ByPush: s.Push.Subject != "",
	}[c]
}

func (s *Settings) reachesLists() bool { return s.has(ByMail) || s.has(ByText) || s.has(ByWebhook) }

// Settings gives the settings without their secrets.
func (q *Queue) Settings() Settings {
	s := q.inForce()
	shown := Settings{new(*s.Mail), new(*s.Gateway), slices.Clone(s.Webhooks), s.Push}
	shown.Mail.Secret.Secret, shown.Gateway.Secret.Secret = "", ""
	for i := range shown.Webhooks {
		shown.Webhooks[i].Secret.Secret = ""
	}
	return shown
}

// Configure replaces the sections given, names them, and tries again at once whatever was waiting to be retried.
func (q *Queue) Configure(ctx context.Context, change Settings) (sections []string, err error) {
	if q.silenced.Load() {
		return nil, errDrill
	}
	q.saving.Lock()
	defer q.saving.Unlock()
	next := *q.settings.Load()
	if sections, err = next.apply(change); err != nil {
		return nil, err
	}
	err = sync.Transact(ctx, q.folder.Write, func(tx *sql.Tx) error {
		return errors.Join(q.writeSettings(ctx, tx, &next), hasten(ctx, tx, q.clock.Now()))
	})
	if err == nil {
		q.settings.Store(&next)
		q.wake()
	}
	return sections, err
}

func (s *Settings) apply(change Settings) (sections []string, err error) {
	note := func(section string, problem error) {
		sections, err = append(sections, section), errors.Join(err, problem)
	}
	if change.Mail != nil {
		note("mail", change.Mail.succeed(s.Mail))
		s.Mail = change.Mail
	}
	if change.Gateway != nil {
		note("text gateway", change.Gateway.succeed(s.Gateway))
		s.Gateway = change.Gateway
	}
	if change.Webhooks != nil {
		note("webhooks", succeedWebhooks(change.Webhooks, s.Webhooks))
		s.Webhooks = change.Webhooks
	}
	if change.Push != nil {
		note("push", change.Push.check())
		s.Push = change.Push
	}
	if len(sections) == 0 {
		return nil, invalid("Give at least one of mail, gateway, webhooks and push.")
	}
	return sections, err
}

const settingsName = "notices"

// The settings are sealed whole, since a webhook's URL can itself be a secret.
func (q *Queue) box() keys.Box { return q.folder.Keys.Box("notice settings") }

func (q *Queue) writeSettings(ctx context.Context, db sync.Querier, s *Settings) error {
	plain, _ := json.Marshal(s) // It is plain data.
	return sync.SetSetting(ctx, db, settingsName, base64.StdEncoding.EncodeToString(q.box().Seal(plain, nil)))
}

func (q *Queue) readSettings(ctx context.Context, db sync.Querier) (*Settings, error) {
	stored, err := sync.Setting(ctx, db, settingsName)
	if err != nil || stored == "" {
		return defaults(), err
	}
	sealed, err := base64.StdEncoding.DecodeString(stored)
	if err != nil {
		return nil, errors.New("they are damaged")
	}
	plain, err := q.box().Open(sealed, nil)
	if err != nil {
		return nil, err
	}
	s := &Settings{}
	return s, json.Unmarshal(plain, s)
}

// Reseal brings a folder's settings under its newest key. It may run while the folder is served.
func Reseal(ctx context.Context, f *sync.Folder) error {
	q := &Queue{folder: f}
	return sync.Transact(ctx, f.Write, func(tx *sql.Tx) error {
		stored, err := q.readSettings(ctx, tx)
		if err != nil {
			return err
		}
		return q.writeSettings(ctx, tx, stored)
	})
}
