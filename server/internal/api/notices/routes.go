// Package notices serves push subscriptions, the settings and history of notices, and the distribution lists.
package notices

import (
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log     *sync.Log
	Notices *notice.Queue
	Audit   api.Auditor
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/push", api.EveryRole, h.getPush),
		api.Post("/push/subscribe", api.EveryRole, h.postSubscribe),
		api.Post("/push/unsubscribe", api.EveryRole, h.postUnsubscribe),
		api.Get("/notices/settings", api.Admins, h.getNoticeSettings),
		api.Post("/notices/settings", api.Admins, h.postNoticeSettings),
		api.Post("/notices/test", api.Admins, h.postNoticeTest),
		api.Get("/notices/deliveries", api.Admins, h.getDeliveries),
		api.Post("/notices/retry", api.Admins, h.onFailures("retried notices", h.Notices.Retry)),
		api.Post("/notices/dismiss", api.Admins, h.onFailures("dismissed failed notices", h.Notices.Dismiss)),
		api.Get("/lists", api.Admins, h.getLists),
		api.Post("/lists/import", api.Admins, h.postListImport),
		api.Post("/recipients", api.Admins, h.postRecipient),
		api.Post("/recipients/:id/remove", api.Admins, h.postRecipientRemoval),
	}
}
