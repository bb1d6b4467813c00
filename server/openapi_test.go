package server_test

var descriptionRouteRoles = map[string]string{}
