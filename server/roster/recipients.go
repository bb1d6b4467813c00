package roster

import (
	"io"
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// Recipient is a row of a file of distribution lists. By is "mail" or "text".
type Recipient struct {
	List, Name, Address, By string
	Line                    int
}

var recipientFields = []table.Field{
	table.NewField("list", "distribution, mailing, name", "list, group"),
	table.NewField("address", "address, number, or",
		"address, contact, to, email, e mail, mail, phone, mobile, cell, email or phone"),
	table.NewField("name", "display, full, recipient, member, contact", "name", "recipient, member, person"),
	table.NewField("by", "send, delivery", "by, channel, method, via", "type"),
}

var channels = []spelling[string]{{"mail", "email, e mail"}, {"text", "sms, text message, page, pager"}}

// ParseRecipients reads a list with the columns list and address, and optionally name and by.
// With no "by", a mail address gets mail and anything else a text.
func ParseRecipients(name string, r io.Reader) ([]Recipient, error) {
	return readList(name, r, recipientFields, list.recipient)
}

func (l list) recipient(row table.Row) (to Recipient, err error) {
	to.Line = row.Line
	to.List, err = l.text(row, "list", MaxIDLength)
	if err != nil {
		return to, err
	}
	to.Name, err = l.text(row, "name", MaxNameLength)
	if err != nil {
		return to, err
	}
	to.Address, err = l.text(row, "address", MaxNameLength)
	if err != nil {
		return to, err
	}
	to.Address = table.Identifier(to.Address)
	switch {
	case to.List == "" || to.Address == "":
		return to, l.Errorf(row.Line, "the list or the address is blank: fill it in, or remove the row")
	case row.Cell(l.columns["by"]) != "":
		to.By, err = choice(l, row, "by", "way of sending", channels)
	case strings.Contains(to.Address, "@"):
		to.By = "mail"
	default:
		to.By = "text"
	}
	return to, err
}
