package notice

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/google/uuid"
)

// deliveriesFor makes a delivery of each notice for everyone whom it is to reach, on the channels that are set up.
func (q *Queue) deliveriesFor(ctx context.Context, notices []*notice) (all []delivery, err error) {
	var phones []subscriber
	var members []Recipient
	if slices.ContainsFunc(notices, func(n *notice) bool { return n.Banner != nil }) {
		phones, err = q.subscribers(ctx, "")
	}
	if err == nil && slices.ContainsFunc(notices, func(n *notice) bool { return n.Bulletin != nil }) {
		members, err = q.Recipients(ctx)
	}
	settings := q.activeSettings()
	for _, n := range notices {
		ds := slices.Concat(n.pushes(settings.Push, phones), n.listMessages(members), n.webhookCalls(settings.Webhooks))
		for _, d := range ds {
			d.created = n.At
			if settings.has(d.channel) {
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
			ds = append(ds, delivery{
				channel: ByPush, lane: service, target: s.device, label: s.person.Name,
				tag: n.Banner.Tag, message: n.Banner.message(n.ID),
			})
		}
	}
	return ds
}

// listMessages makes the mail and texts. Someone on several lists gets one message, with the words for each.
func (n *notice) listMessages(members []Recipient) (ds []delivery) {
	b := n.Bulletin
	if b == nil {
		return nil
	}
	var recipients []Recipient
	said := map[string][]listMessage{}
	key := func(r Recipient) string { return string(r.By) + strings.ToLower(r.Address) }
	for _, r := range members {
		if words, named := b.Lists[listKey(r.List)]; named {
			if _, again := said[key(r)]; !again {
				recipients = append(recipients, r)
			}
			said[key(r)] = append(said[key(r)], words...)
		}
	}
	for _, r := range recipients {
		format := b.mailBody
		if r.By == ByText {
			format = b.textBody
		}
		ds = append(ds, r.delivery(b.subject(), format(said[key(r)])))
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

func (n *notice) webhookCalls(hooks []Webhook) (ds []delivery) {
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
