package notice

import (
	"context"
	"database/sql"
	"errors"
	"slices"

	"github.com/surgeline/surgeline/sync"
)

// Settings is the channels. In a change, a section that is left out stays as it is.
type Settings struct {
	Mail     *Mail     `json:"mail"`
	Gateway  *Gateway  `json:"gateway"`
	Webhooks []Webhook `json:"webhooks"`
	Push     *Push     `json:"push"`
}

// Secret is a password or token that is never sent back to a client. If a change leaves it empty, the old one is kept,
// provided that its destination is the same.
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
	return &Settings{
		Mail: &Mail{Port: 587, Security: startTLS}, Gateway: &Gateway{},
		Webhooks: []Webhook{}, Push: &Push{Hosts: knownServices},
	}
}

func (s *Settings) has(c Channel) bool {
	return map[Channel]bool{
		ByMail: s.Mail.Host != "", ByText: s.Gateway.URL != "", ByWebhook: len(s.Webhooks) > 0,
		ByPush: s.Push.Subject != "",
	}[c]
}

func (s *Settings) reachesLists() bool { return s.has(ByMail) || s.has(ByText) || s.has(ByWebhook) }

// Settings gives the settings without their secrets.
func (q *Queue) Settings() Settings {
	s := q.activeSettings()
	shown := Settings{new(*s.Mail), new(*s.Gateway), slices.Clone(s.Webhooks), s.Push}
	shown.Mail.Secret.Secret, shown.Gateway.Secret.Secret = "", ""
	for i := range shown.Webhooks {
		shown.Webhooks[i].Secret.Secret = ""
	}
	return shown
}

// Configure replaces the sections given and returns their names. Deliveries that await a retry are tried at once.
func (q *Queue) Configure(ctx context.Context, change Settings) (sections []string, err error) {
	if q.silenced.Load() {
		return nil, errDrill
	}
	q.saving.Lock()
	defer q.saving.Unlock()
	next := *q.settings.Load()
	sections, err = next.apply(change)
	if err != nil {
		return nil, err
	}
	err = sync.Transact(ctx, q.folder.Write, func(tx *sql.Tx) error {
		return errors.Join(q.writeSettings(ctx, tx, &next), skipBackoff(ctx, tx, q.now()))
	})
	if err == nil {
		q.settings.Store(&next)
		q.wake()
	}
	return sections, err
}

func (s *Settings) apply(change Settings) (sections []string, err error) {
	note := func(section string, problem error) {
		sections = append(sections, section)
		err = errors.Join(err, problem)
	}
	if change.Mail != nil {
		note("mail", change.Mail.check(s.Mail))
		s.Mail = change.Mail
	}
	if change.Gateway != nil {
		note("text gateway", change.Gateway.check(s.Gateway))
		s.Gateway = change.Gateway
	}
	if change.Webhooks != nil {
		note("webhooks", checkWebhooks(change.Webhooks, s.Webhooks))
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
