package server

import "net/http"

func (s *Server) accountRoutes() []route {
	const get, post = http.MethodGet, http.MethodPost
	return []route{
		{post, "/auth/setup", anyone, s.postSetup},
		{post, "/auth/login", anyone, s.postLogin},
		{post, "/auth/refresh", anyone, s.postRefresh},
		{post, "/auth/enrol", anyone, s.postEnrol},
		{post, "/auth/logout", everyRole, s.postLogout},
		{get, "/accounts", admins, s.getAccounts},
		{post, "/accounts", admins, s.postAccount},
		{post, "/accounts/:id", admins, s.postAccountChange},
		{post, "/accounts/:id/enrolment", admins, s.postEnrolment},
		{get, "/devices", admins, s.getDevices},
		{post, "/devices/:id/revoke", admins, s.postRevoke},
		{get, "/audit", admins, s.getAudit},
	}
}
