package server_test

var cadRouteRoles = map[string]string{}
