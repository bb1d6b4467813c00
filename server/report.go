package server

func (*Server) reportRoutes() []route { return nil }
