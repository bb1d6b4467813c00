package server

func (s *Server) keepingRoutes() []route { return nil }
