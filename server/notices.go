package server

func (*Server) noticeRoutes() []route { return nil }
