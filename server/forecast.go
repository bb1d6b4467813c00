package server

func (*Server) forecastRoutes() []route { return nil }
