package server_test

var keepingRouteRoles = map[string]string{}
