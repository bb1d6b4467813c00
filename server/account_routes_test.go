package server_test

var accountRouteRoles = map[string]string{
	"POST /auth/setup":             anyone,
	"POST /auth/login":             anyone,
	"POST /auth/refresh":           anyone,
	"POST /auth/logout":            everyRole,
	"GET /accounts":                "admin",
	"POST /accounts":               "admin",
	"GET /audit":                   "admin",
	"POST /accounts/:id":           "admin",
	"POST /accounts/:id/enrolment": "admin",
	"GET /devices":                 "admin",
	"POST /devices/:id/revoke":     "admin",
	"POST /auth/enrol":             anyone,
}
