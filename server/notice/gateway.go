package notice

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
)

// Gateway sends texts as Twilio's Messages route does: a form of To, From and Body, with basic
// authentication. With no URL, it is off.
type Gateway struct {
	URL  string `json:"url"`
	User string `json:"user"`
	Secret
	From string `json:"from"`
}

// check tidies settings that are to replace old, keeps its secret if it may, and says what is wrong.
func (g *Gateway) check(old *Gateway) error {
	g.URL, g.User, g.From = strings.TrimSpace(g.URL), strings.TrimSpace(g.User), oneLine(g.From)
	if g.URL == "" {
		*g = Gateway{}
		return nil
	}
	g.inherit(old.Secret, g.URL == old.URL && g.User == old.User)
	// A sender can also be a short code or a name.
	if number, err := phoneNumber(g.From); err == nil {
		g.From = number
	}
	switch _, secure := secureURL(g.URL); {
	case !secure:
		return invalid("The gateway's address should start with https://, and hold no user name.")
	case (g.User != "") != g.HasSecret:
		return invalid("Give both an account and a token for the gateway, or neither. " +
			"A new address or account needs the token again.")
	case g.From == "":
		return invalid("Texts need a number to come from.")
	}
	return nil
}

func (g *Gateway) send(ctx context.Context, d *delivery) error {
	form := url.Values{"To": {d.target}, "From": {g.From}, "Body": {d.Body}}
	request := newPost(ctx, g.URL, "application/x-www-form-urlencoded", form.Encode())
	if g.User != "" {
		request.SetBasicAuth(g.User, g.Secret.Secret)
	}
	a, err := readResponse(httpClient.Do(request)) //nolint:bodyclose // readResponse closes it.
	var said struct{ Message string }
	if err != nil && json.Unmarshal(a.body, &said) == nil && said.Message != "" {
		err = fmt.Errorf("%w: %s", err, said.Message)
	}
	if a.status == http.StatusBadRequest {
		return permanentError{failed, err}
	}
	return err
}
