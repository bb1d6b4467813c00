package roster

import (
	"io"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

// Person is a row of a list of people. A file carries no passwords: people sign in by enrolling a phone.
type Person struct {
	User, Name, Hospital string
	Role                 domain.Role
	Line                 int
}

var personFields = []table.Field{
	table.NewField("user", "employee, staff, member", "user, username, user name, user id, login, account",
		"id, badge, badge number, number", "email, e mail"),
	table.NewField("role", "user, surgeline", "role", "position, rank, job, title"),
	table.NewField("name", "display, full, employee, staff, member", "name"),
	table.NewField("hospital", "id, code", "hospital, facility"),
}

var roles = []spelling[domain.Role]{
	{domain.Crew, "crew member, emt, paramedic, medic, firefighter, first responder, provider"},
	{domain.Chief, "battalion chief"},
	{domain.Officer, "duty officer, ems duty officer, duty chief"},
	{domain.Dispatcher, "dispatch, telecommunicator"},
	{domain.Hospital, "charge nurse, nurse"},
	{domain.Admin, "administrator"},
	{domain.Feed, "cad, cad link"},
}

// ParsePeople reads a list with the columns user and role, and optionally name and hospital.
func ParsePeople(name string, r io.Reader) ([]Person, error) {
	return readList(name, r, personFields, list.person)
}

func (l list) person(row table.Row) (p Person, err error) {
	p.Line = row.Line
	p.User, err = l.id(row, "user")
	if err != nil {
		return p, err
	}
	p.Role, err = choice(l, row, "role", "role", roles)
	if err != nil {
		return p, err
	}
	p.Name, err = l.text(row, "name", MaxIDLength)
	if err != nil {
		return p, err
	}
	p.Hospital, err = l.text(row, "hospital", MaxIDLength)
	p.Hospital = table.Identifier(p.Hospital)
	return p, err
}
