package server

func (*Server) cadRoutes() []route { return nil }
