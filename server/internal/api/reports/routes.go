// Package reports serves the reports in each of their formats, and the export of the whole log.
package reports

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	files "github.com/surgeline/surgeline/server/report"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log     *sync.Log
	Folder  *sync.Folder
	InDrill bool
}

const xlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	readers := api.Only(domain.Officer, domain.Chief)
	return []api.Route{
		api.Get("/report", readers, h.getReport),
		api.Get("/report.csv", readers, h.reportAs("csv", "text/csv; charset=utf-8", files.WriteCSV)),
		api.Get("/report.xlsx", readers, h.reportAs("xlsx", xlsxType, files.WriteXLSX)),
		api.Get("/report.pdf", readers, h.reportAs("pdf", "application/pdf", files.WritePDF)),
		api.Get("/log.jsonl", api.Officers, h.getLogLines),
	}
}
