package server_test

var nemsisRouteRoles = map[string]string{}
