package server

func (*Server) nemsisRoutes() []route { return nil }
