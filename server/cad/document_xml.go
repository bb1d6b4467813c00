package cad

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

const badXML = "This is not valid XML, so nothing after it was read."

// readXML reads one document or a series of them. It accepts a bare &, as in a street corner, but not tags that do not
// match. Only XML's own five entities and numbered characters are ever replaced.
func (d *document) readXML(text string) error {
	decoder := xml.NewDecoder(strings.NewReader(strings.TrimRight(text, " \n")))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	r := xmlReader{document: d, open: d.root}
	for {
		if tooManyAttributes(text[decoder.InputOffset():]) {
			return overLimit(maxValues, "values")
		}
		line, _ := decoder.InputPos()
		token, err := decoder.RawToken()
		if err == nil {
			err = r.take(token, line)
		}
		if _, refused := errors.AsType[*Refusal](err); refused {
			return err
		}
		if errors.Is(err, io.EOF) && r.open == d.root && len(d.root.children) > 0 {
			return nil
		}
		if err != nil {
			syntax, _ := errors.AsType[*xml.SyntaxError](err)
			line, _ = decoder.InputPos()
			atEnd := errors.Is(err, io.EOF) || syntax != nil && strings.HasPrefix(syntax.Msg, "unexpected EOF")
			d.addSyntaxError(line, atEnd, badXML)
			return nil
		}
	}
}

// tooManyAttributes looks at the tag that text starts with, since the decoder builds all of a tag's attributes before
// any is counted. Each attribute has a space or an equals sign, and the tag ends before the next one starts.
func tooManyAttributes(text string) bool {
	tag, isTag := strings.CutPrefix(text, "<")
	if !isTag || strings.HasPrefix(tag, "!") {
		return false
	}
	tag, _, _ = strings.Cut(tag, "<")
	if len(tag) <= maxValues {
		return false
	}
	marks, previous := 0, ' '
	for _, r := range tag {
		if r == '=' || (r == ' ' || r == '\n') && previous != ' ' && previous != '\n' {
			marks++
		}
		previous = r
	}
	return marks > 2*maxValues
}

type xmlReader struct {
	*document
	open *node
	// texts has the characters so far of the open element at each depth.
	texts [MaxDepth + 1][]byte
}

func (r *xmlReader) take(token xml.Token, line int) error {
	switch t := token.(type) {
	case xml.StartElement:
		return r.start(t, line)
	case xml.CharData:
		r.texts[r.open.depth] = append(r.texts[r.open.depth], t...)
	case xml.EndElement:
		if r.open == r.root || r.open.name != t.Name.Local {
			return errors.New("tags do not match")
		}
		r.open.text = tidy(string(r.texts[r.open.depth]))
		r.open.unfinished = false
		r.open = r.open.parent
	case xml.Directive:
		if bytes.Contains(t, []byte("ENTITY")) {
			return &Refusal{
				Detail: "This XML declares entities, which are never expanded. Send it without its DOCTYPE.",
			}
		}
	}
	return nil
}

func (r *xmlReader) start(element xml.StartElement, line int) (err error) {
	r.open, err = r.add(r.open, element.Name.Local, line)
	if err != nil {
		return err
	}
	r.texts[r.open.depth] = nil
	for _, attribute := range element.Attr {
		if attribute.Name.Space == "xmlns" || attribute.Name.Local == "xmlns" {
			continue
		}
		n, err := r.add(r.open, "@"+attribute.Name.Local, line)
		if err != nil {
			return err
		}
		n.text = tidy(attribute.Value)
		n.unfinished = false
	}
	return nil
}
