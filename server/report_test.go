package server_test

var reportRouteRoles = map[string]string{}
