package server_test

var forecastRouteRoles = map[string]string{}
