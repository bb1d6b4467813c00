package server

func (s *Server) descriptionRoutes() []route { return nil }
