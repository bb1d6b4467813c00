package server

import (
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

const apiRoot = "/api/v1"

// route cannot be written without saying who may use it.
type route struct {
	method, path string
	who          access
	handle       echo.HandlerFunc
}

// access is the roles that may use a route. Its zero value admits nobody.
type access struct {
	public bool
	roles  []domain.Role
}

func only(roles ...domain.Role) access { return access{roles: roles} }

var (
	anyone       = access{public: true}
	everyRole    = only(domain.Roles...)
	admins       = only(domain.Admin)
	officers     = only(domain.Officer)
	boards       = only(domain.Officer, domain.Chief, domain.Dispatcher)
	chartReaders = only(domain.Crew, domain.Officer, domain.Hospital)
)

func (s *Server) routes() []route {
	const get, post = http.MethodGet, http.MethodPost
	return slices.Concat([]route{
		{get, "/about", anyone, s.getAbout},
		{get, "/openapi.json", anyone, getDescription},
		{get, "/roster", admins, s.getRoster},
		{post, "/roster", admins, s.postRoster},
		{post, "/import/:id", admins, s.postImport},
		{get, "/plans", admins, s.getPlans},
		{post, "/plans", admins, s.postPlan},
		{post, "/plans/preview", admins, s.postPlanPreview},
		{post, "/plans/medical-director", admins, s.postMedicalDirector},
		{get, "/plan.schema.json", anyone, getPlanSchema},
		{get, "/trend", boards, s.getTrend},
		{get, "/forecast", boards, s.getForecast},
		{get, "/desk", boards, s.getDesk},
		{post, "/advice/dispatch", only(domain.Officer, domain.Chief, domain.Dispatcher, domain.Feed), s.postAdvice},
		{get, "/map", only(domain.Officer, domain.Chief, domain.Dispatcher, domain.Admin), s.getMap},
		{post, "/map", admins, s.postMap},
		{post, "/sync", everyRole, s.postSync},
		{get, "/state", everyRole, s.getState},
		{get, "/ws", anyone, s.getSocket}, // Its first frame carries the token.
		{get, "/records", officers, s.getRecords},
		{get, "/records/:id", officers, s.getRecord},
		{get, "/patients/:id", chartReaders, s.getPatient},
		{get, "/patients/:id/sheet.pdf", chartReaders, s.getSheet},
		{get, "/incidents/:id", only(domain.Crew, domain.Chief, domain.Officer, domain.Dispatcher), s.getIncident},
	}, s.looseEndRoutes(), s.accountRoutes(), s.keepingRoutes(), s.noticeRoutes(), s.cadRoutes(), s.reportRoutes(), s.whatIfRoutes(), s.nemsisRoutes(), s.drillRoutes())
}

// Routes lists the API's routes, each as "METHOD /path".
func (s *Server) Routes() []string {
	var names []string
	for _, r := range s.routes() {
		names = append(names, r.method+" "+r.path)
	}
	return names
}

// OtherRoutes lists all else that the router answers, each as "METHOD /path" from the root.
func (s *Server) OtherRoutes() (names []string) {
	listed := s.Routes()
	for _, r := range s.echo.Routes() {
		if path, under := strings.CutPrefix(r.Path, apiRoot); !under || !slices.Contains(listed, r.Method+" "+path) {
			names = append(names, r.Method+" "+r.Path)
		}
	}
	return names
}

var reads = []string{http.MethodGet, http.MethodHead}
