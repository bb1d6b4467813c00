package api

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

// Root comes before the path of every Route.
const Root = "/api/v1"

// Route is one method on one path. Get and Post make one, so that none can leave out who may use it.
type Route struct {
	Method, Path string
	Who          Access
	Handle       echo.HandlerFunc
}

// Get makes a GET route.
func Get(path string, who Access, handle echo.HandlerFunc) Route {
	return Route{http.MethodGet, path, who, handle}
}

// Post makes a POST route.
func Post(path string, who Access, handle echo.HandlerFunc) Route {
	return Route{http.MethodPost, path, who, handle}
}

// Name is "METHOD /path".
func (r Route) Name() string { return r.Method + " " + r.Path }

// Access says who may use a route. Its zero value admits nobody.
type Access struct {
	public bool
	roles  []domain.Role
}

// Only admits these roles.
func Only(roles ...domain.Role) Access { return Access{roles: roles} }

var (
	// Anyone needs no token.
	Anyone    = Access{public: true}
	EveryRole = Only(domain.Roles...)
	Admins    = Only(domain.Admin)
	Officers  = Only(domain.Officer)
)
