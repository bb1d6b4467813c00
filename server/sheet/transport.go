package sheet

import "strings"

const signatureWidth, signatureHeight = 170.0, 40.0

func (p *pages) transport(s Sheet) {
	p.heading("Transport and transfer of care")
	p.row(
		field(1, "Unit", s.Unit, strong),
		field(1, "Level of care", s.Care, normal),
		field(2, "Incident", s.Incident, normal),
		field(2, "Hospital", s.Hospital, normal),
	)
	p.row(
		field(1, "Dispatched", s.clock(s.Dispatched), normal),
		field(1, "Arrived at hospital", s.clock(s.Arrived), normal),
		field(1, "Care transferred", s.clock(s.Transferred), normal),
	)
	p.entry("Custody", s.custodyChain(), normal)
}

func (s Sheet) custodyChain() string {
	var links []string
	for _, h := range s.Custody {
		link := orNotRecorded(h.Unit) + ", time not recorded"
		if !h.At.IsZero() {
			link = orNotRecorded(h.Unit) + " from " + s.clock(h.At)
		}
		if h.ApprovedBy != "" {
			link += ", handoff approved by " + h.ApprovedBy
		}
		links = append(links, link)
	}
	return strings.Join(links, "\n")
}

func (p *pages) receipt(s Sheet) {
	receiver := field(2, "Received by", s.ReceivedBy, normal)
	signature, note := readSignature(s.Signature)
	if signature == nil {
		p.row(receiver, field(1, "Signature", note, normal))
		return
	}
	const labelHeight = 12
	p.need(labelHeight + signatureHeight)
	p.doc.Picture(margin+bodyWidth*2/3+padding, p.y+labelHeight, signatureWidth, signatureHeight, signature)
	columns, _ := p.measure([]cell{receiver, {share: 1, label: "Signature"}})
	p.flow(columns)
}
