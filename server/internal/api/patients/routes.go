// Package patients serves patient text to those who may read it, and audits each read.
//
//	patients.go   a patient's chart
//	sheet.go      the printed short form
//	incidents.go  a call's address, phone number and notes
//	nemsis.go     NEMSIS drafts, and the agency's identifiers for them
//	text.go       decrypting text, and sending a document that holds some
package patients

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log      *sync.Log
	Audit    api.Auditor
	Settings api.Settings
	InDrill  bool
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	chartReaders := api.Only(domain.Crew, domain.Officer, domain.Hospital)
	sceneReaders := api.Only(domain.Crew, domain.Chief, domain.Officer, domain.Dispatcher)
	reporters := api.Only(domain.Crew, domain.Officer)
	return []api.Route{
		api.Get("/patients/:id", chartReaders, h.getPatient),
		api.Get("/patients/:id/sheet.pdf", chartReaders, h.getSheet),
		api.Get("/incidents/:id", sceneReaders, h.getIncident),
		api.Get("/nemsis", api.Admins, h.getNEMSISAgency),
		api.Post("/nemsis", api.Admins, h.postNEMSISAgency),
		api.Get("/patients/:id/nemsis.xml", reporters, h.exportNEMSIS(patientResponse)),
		api.Get("/departures/:id/nemsis.xml", reporters, h.exportNEMSIS(departureResponse)),
	}
}
