package api

import (
	"bytes"
	"encoding/json"
	"errors"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

// ReadJSON reads a body and decodes it, within limits on its size, its depth and its number of values.
func ReadJSON(c echo.Context, limit int64, into any) error {
	body, err := ReadBody(c, limit)
	if err != nil {
		return err
	}
	if domain.TooDeep(body) {
		return BadRequest("The body is nested more than %d deep.", domain.MaxNesting)
	}
	if most := max(int(limit)/bytesPerValue, SmallBodyBytes); len(body) > most && countValues(body) > most {
		return TooLarge("The body has more than %d values, the limit here.", most)
	}
	return DecodeJSON(body, into)
}

// bytesPerValue turns a route's limit in bytes into one in values. A value of two bytes can take a hundred once
// decoded.
const bytesPerValue = 16

// countValues counts the members and items in JSON, and an empty object or list as having one.
func countValues(text []byte) (values int) {
	inString := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			i++
		case !inString && (c == ',' || c == '[' || c == '{'):
			values++
		}
	}
	return values
}

// DecodeJSON says what is wrong with a body in words that its sender can use.
func DecodeJSON(body []byte, into any) error {
	err := json.Unmarshal(bytes.TrimPrefix(body, []byte("\ufeff")), into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return BadRequest("%q cannot be a JSON %s.", mismatch.Field, mismatch.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return BadRequest("The body is not valid JSON, at byte %d.", syntax.Offset)
	}
	if err != nil {
		return BadRequest("The body should be a JSON object.")
	}
	return nil
}
