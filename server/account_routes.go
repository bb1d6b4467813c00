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
		{post, "/auth/password", everyRole, s.postPassword},
		{post, "/auth/second-factor", anyone, s.postSecondFactor},
		{post, "/auth/sso/start", anyone, s.postSSOStart},
		{post, "/auth/sso/finish", anyone, s.postSSOFinish},
		{post, "/sync/review", anyone, s.postReview}, // It takes a refresh token in place of an access token.
		{get, "/second-factor", admins, s.getSecondFactor},
		{post, "/second-factor/begin", admins, s.postFactorBegin},
		{post, "/second-factor/confirm", admins, s.postFactorConfirm},
		{post, "/second-factor/remove", admins, s.postFactorRemove},
		{post, "/second-factor/policy", admins, s.postFactorPolicy},
		{get, "/sso", admins, s.getSSO},
		{post, "/sso", admins, s.postSSO},
		{post, "/sso/links", admins, s.postSSOLink},
		{get, "/accounts", admins, s.getAccounts},
		{post, "/accounts", admins, s.postAccount},
		{post, "/accounts/:id", admins, s.postAccountChange},
		{post, "/accounts/:id/enrolment", admins, s.postEnrolment},
		{post, "/accounts/:id/sign-out", admins, s.postSignOutEverywhere},
		{get, "/devices", admins, s.getDevices},
		{post, "/devices/:id/revoke", admins, s.postRevoke},
		{get, "/audit", admins, s.getAudit},
	}
}
