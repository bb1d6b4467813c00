package report

import (
	"github.com/surgeline/surgeline/domain/report"
	"github.com/surgeline/surgeline/server/pdf"
)

const nameWidth, totalWidth, barPitch, barHeight = 145.0, 36.0, 11.5, 8.5

// shadeOf darkens with severity.
func shadeOf(series, of int) pdf.Gray {
	if of == 1 {
		return 90
	}
	return pdf.Gray(205 - 190*series/(of-1))
}

func (p *pages) chart(t *report.Table) {
	rows, series := t.Rows, t.Chart.Columns
	if t.Total {
		rows = rows[:len(rows)-1]
	}
	totals, longest := make([]float64, len(rows)), 0.0
	for n, row := range rows {
		for _, i := range series {
			totals[n] += row[i].(float64)
		}
		longest = max(longest, totals[n])
	}
	if longest == 0 {
		return
	}
	p.need(36 + barPitch*float64(min(len(rows), 31)))
	p.paragraph(t.Chart.Title, captionStyle, 2)
	p.legend(t)
	for n, row := range rows {
		p.need(barPitch)
		p.label(margin, p.y, t.Columns[0].Text(row[0]), cellStyle, nameWidth-6)
		x := margin + nameWidth
		for s, i := range series {
			if length := row[i].(float64) / longest * (width - nameWidth - totalWidth); length > 0 {
				p.Fill(x, p.y+1, length, barHeight, shadeOf(s, len(series)))
				x += length
			}
		}
		p.label(x+4, p.y, t.Columns[series[0]].Text(totals[n]), cellStyle, totalWidth)
		p.y += barPitch
	}
	p.y += 8
}

func (p *pages) legend(t *report.Table) {
	if len(t.Chart.Columns) == 1 && !t.Chart.OverTime {
		return
	}
	const longestName = 110
	x := margin
	for s, i := range t.Chart.Columns {
		if x+longestName > margin+width {
			x = margin
			p.y += barPitch
		}
		p.Fill(x, p.y+1, barHeight, barHeight, shadeOf(s, len(t.Chart.Columns)))
		x += 24 + p.label(x+12, p.y, t.Columns[i].Name, cellStyle, longestName)
	}
	p.y += barPitch + 3
}
