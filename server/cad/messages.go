package cad

import "slices"

// findMessages returns the messages under a node, however they are wrapped. Anything else in a list of messages counts
// as one too, so that it is reported and not skipped.
func (r *converter) findMessages(n *node) (found []*node) {
	if r.isMessage(n) {
		return []*node{n}
	}
	inside, kinds := make([][]*node, len(n.children)), map[string]bool{}
	for i, child := range n.children {
		inside[i] = r.findMessages(child)
		if len(inside[i]) > 0 {
			kinds[child.key] = true
		}
	}
	for i, child := range n.children {
		if len(inside[i]) == 0 && !child.list && (kinds[child.key] || child.listed && child.name == "") {
			inside[i] = []*node{child}
		}
	}
	found = slices.Concat(inside...)
	if len(found) == 0 && r.saysEvent(n) {
		return []*node{n}
	}
	return found
}

func (r *converter) isMessage(n *node) bool {
	if len(r.messages) > 0 {
		return slices.ContainsFunc(r.messages, n.endsPath)
	}
	s := r.scopeOf(n)
	return len(n.children) > 0 && (s.each(r.fields["unit"]) != nil || s.each(r.fields["incident"]) != nil)
}

// endsPath reports whether the names that lead down to a node end with a path's.
func (n *node) endsPath(p path) bool {
	for _, st := range slices.Backward(p) {
		if n == nil || n.key != st.key || !(scope{visits: new(int)}).meets(n, st) {
			return false
		}
		n = n.parent
	}
	return true
}

// saysEvent finds the messages that are about no unit or call, such as a heartbeat.
func (r *converter) saysEvent(n *node) bool {
	if r.eventByName(n) == heartbeat || r.eventByName(n) == ignore {
		return true
	}
	return len(n.children) > 0 && r.scopeOf(n).each(r.fields["event"]) != nil
}

// eventByName is for a CAD that says what a message is by the name of its element. Patterns do not apply.
func (r *converter) eventByName(n *node) string {
	if n.name == "" {
		return ""
	}
	return (&codes{listed: r.events.listed}).meaning(n.name, ourEvents)
}

// isEmptyBatch recognises what a CAD sends when it has nothing to say: [], {"messages": []} or <Messages/>.
func (d *document) isEmptyBatch() bool {
	if len(d.root.children) != 1 || len(d.syntaxErrors) > 0 {
		return false
	}
	top := d.root.children[0]
	return top.text == "" && len(top.children) == 0 && (top.list || !top.listed)
}
