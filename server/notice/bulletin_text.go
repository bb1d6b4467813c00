package notice

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// textLimit is two segments of a text message.
const textLimit = 300

const fullTime = "15:04 on Mon 2 Jan 2006"

func (b *bulletin) headline() string {
	switch {
	case b.Headline != "":
		return b.Headline
	case b.Changes > 0:
		return fmt.Sprintf("%s, after %d changes", b.Level.Name, b.Changes)
	}
	return b.Level.Name
}

func (b *bulletin) subject() string {
	return oneLine(fmt.Sprintf("%s: %s at %s", b.Agency, b.headline(), b.clock(b.At)))
}

// clock writes a time at the offset that it carries, with the day if that is not the bulletin's.
func (b *bulletin) clock(t time.Time) string {
	if t.Format(time.DateOnly) == b.At.Format(time.DateOnly) {
		return t.Format("15:04")
	}
	return t.Format("15:04 on 2 Jan")
}

// messageLines returns the plan's words, newest first, and then any summary. Words for an earlier change carry their
// time, as they may no longer hold.
func (b *bulletin) messageLines(messages []listMessage) (lines []string) {
	newestFirst := func(x, y listMessage) int { return y.At.Compare(x.At) }
	for _, s := range slices.SortedStableFunc(slices.Values(messages), newestFirst) {
		line := oneLine(s.Words)
		if !s.At.Equal(b.At) {
			line = "Earlier, at " + b.clock(s.At) + ": " + line
		}
		if !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	if b.Summary != "" {
		lines = append(lines, oneLine(b.Summary))
	}
	return lines
}

func (b *bulletin) textBody(messages []listMessage) string {
	parts := slices.Concat([]string{b.subject() + "."}, b.messageLines(messages), []string{figuresInWords(b.Figures)})
	return clip(strings.Join(parts, " "), textLimit)
}

func (b *bulletin) mailBody(messages []listMessage) string {
	paragraphs := append(b.messageLines(messages), oneLine(b.Explanation),
		"Transport units: "+figuresInWords(b.Figures))
	if b.Changes > 0 {
		paragraphs = append(paragraphs, b.history())
	}
	return strings.Join(append(paragraphs,
		b.units("On calls", b.OnCalls), b.units("Out of service", b.Out),
		fmt.Sprintf("As of %s %s. Sent by Surgeline for %s.", b.At.Format(fullTime), b.Zone, oneLine(b.Agency)),
	), "\n\n") + "\n"
}

func (b *bulletin) history() string {
	lines := []string{fmt.Sprintf("The level has changed %d times since the last notice:", b.Changes)}
	if left := b.Changes - 1 - len(b.Earlier); left > 0 {
		lines = append(lines, fmt.Sprintf("  (%d earlier)", left))
	}
	for _, change := range append(slices.Clone(b.Earlier), earlierLevel{b.At, b.Level}) {
		lines = append(lines, "  "+b.clock(change.At)+" "+oneLine(change.Level.Name))
	}
	return strings.Join(lines, "\n")
}

func (b *bulletin) units(title string, units []unitSummary) string {
	if len(units) == 0 {
		return title + ": none."
	}
	lines := []string{fmt.Sprintf("%s (%d):", title, len(units))}
	for _, u := range units {
		doing := strings.ReplaceAll(string(u.Status), "_", " ")
		if u.Reason != "" {
			doing = u.Reason
		} else if u.Hospital != "" {
			doing += " (" + u.Hospital + ")"
		}
		lines = append(lines, "  "+oneLine(fmt.Sprintf("%s: %s, since %s", u.Unit, doing, b.clock(u.Since))))
	}
	return strings.Join(lines, "\n")
}
