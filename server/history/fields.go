package history

import (
	"regexp"
	"sync"

	"github.com/surgeline/surgeline/server/table"
)

// field is one of our names for a column. The times come first, in the order in which they happen.
type field int

const (
	received field = iota
	dispatched
	enRoute
	onScene
	transporting
	atHospital
	transferred
	cleared
	closed
	date
	incident
	unit
	unitType
	hospital
	determinant
	pattern
	stations
	fieldCount

	timeCount = date
)

// optional reports whether a field is one of the times during a job that no level depends on.
func (f field) optional() bool { return f > dispatched && f < cleared && f != atHospital }

func (f field) String() string { return fields()[f].Name }

const (
	timeWords = "date, time, dttm, dtm, dt, tm, ts, stamp, and, at, of, utc, gmt, local, unit, ambulance, vehicle, " +
		"resource, apparatus"
	callWords = "first, 1st, last, primary, call, incident, event, cad, ems, job, was"
	idWords   = "id, number, num, no, nbr, nr, key, code"
)

// timeField prefers "Unit Cleared" to "Incident Cleared" and "Dispatched" to "First Dispatched" within each tier.
func timeField(name string, tiers ...string) table.Field {
	meaning := table.Field{Name: name}
	for _, tier := range tiers {
		meaning = meaning.Or(table.NewField(name, timeWords, tier))
		meaning = meaning.Or(table.NewField(name, timeWords+","+callWords, tier))
	}
	return meaning
}

// The eTimes, eResponse, eDispatch and eDisposition names are NEMSIS elements.
var fields = sync.OnceValue(func() []table.Field {
	return []table.Field{
		received: timeField("received",
			"received, receive, receipt, rcvd, recd, recv, psap, psap call, eTimes.01, phone pickup, answered",
			"call time, call date, call dt, call ts, time of call, time call, incident time, incident date, "+
				"incident dt, "+
				"event time, event date, alarm, reported, called, dispatch notified, eTimes.02",
			"created, create, creation, opened, open, entry, entered, logged, queued, in queue, initiated, "+
				"requested, request",
			"date time, time stamp, time"),
		dispatched: timeField("dispatched",
			"dispatched, dispatch, disp, dsp, notified by dispatch, eTimes.03",
			"assigned, assignment, assign, allocated, allocation, committed",
			"notified, alerted, alert, toned, toned out, tone, paged, page, mobilised, mobilized, sent, alarmed",
			"start, started"),
		enRoute: timeField("en_route",
			"en route, enrt, enr, in route, responding, eTimes.05",
			"responded, response dt, response date, activation, activated, mobile, rolling, en route to scene"),
		onScene: timeField("on_scene",
			"on scene, at scene, arrived on scene, arrived at scene, arrived scene, arrive scene, arrive on scene, "+
				"scene arrival, "+
				"arrival on scene, arrival at scene, on location, eTimes.06",
			"arrived, arrival, arrive, scene"),
		transporting: timeField("transporting",
			"transporting, left scene, leave scene, depart scene, departed scene, departed from scene, "+
				"scene departure, to hosp, to hospital, "+
				"to destination, en route to hospital, en route hospital, transport begin, transport start, "+
				"begin transport, eTimes.09",
			"transport, transported, depart, departed"),
		atHospital: hospitalArrival(),
		transferred: timeField("transferred",
			"transfer of care, care transferred, transferred care, patient transfer of care, "+
				"destination patient transfer of care, eTimes.12",
			"toc, patient transferred, handover, patient handover, clinical handover, handed over, offloaded, "+
				"offload complete"),
		cleared: timeField("cleared",
			"cleared, clear, clr, available, avail, in service, back in service, returned to service, "+
				"return to service, eTimes.13",
			"released, release, free, freed, available for service, clear of hospital, clear hospital, "+
				"cleared hospital, hospital clear"),
		closed: timeField("closed",
			"closed, close, closure, closing",
			"completed, complete, completion, finished, finish, ended, end, done, eTimes.16",
			"in quarters, back in quarters"),
		date: table.NewField("date", "of", "date, day",
			"call date, incident date, event date, service date, date of service, date of call, response date, "+
				"run date, alarm date"),
		incident: table.NewField("incident", idWords+", cad, master, ems", "call", "incident, inc, eResponse.03",
			"event, cfs, job, case", "run, response id, response number, cad"),
		unit: table.NewField("unit", idWords+", name, ems, response, responding, assigned, dispatched, primary",
			"unit, units, unit call sign, eResponse.14",
			"call sign, radio", "apparatus, vehicle, vehicles, resource, resources, eResponse.13",
			"ambulance, ambulances, medic, rig, crew"),
		unitType: table.NewField("unit_type", "description, desc, code, name",
			"unit type, type of unit, apparatus type, vehicle type, resource type, eResponse.07, "+
				"unit transport and equipment capability",
			"unit class, unit category, unit kind, unit level, unit capability, vehicle class, resource class, "+
				"resource category",
			"type, kind, class"),
		hospital: table.NewField("hospital", "receiving, destination, dest, transport",
			"hospital name, facility name, destination name, eDisposition.01, destination transferred to name",
			"hospital, hosp, facility, transported to", "destination, dest",
			"hospital code, hospital id, facility code, facility id, destination code, destination id, "+
				"eDisposition.02"),
		determinant: table.NewField("determinant", "code, mpds, ampds, emd, proqa",
			"determinant, mpds, ampds, emd, eDispatch.03"),
		pattern:  table.NewField("pattern", "response, dispatch", "pattern"),
		stations: table.NewField("stations", "number of, count, dispatched, assigned", "stations, station count"),
	}
})

// stems are the last resort for the times that the figures depend on. They match a column of dates with times that no
// synonym claimed.
var stems = map[field]*regexp.Regexp{
	received:   regexp.MustCompile(`receiv|receipt|rcvd|creat`),
	dispatched: regexp.MustCompile(`dispatch|assign`),
	atHospital: regexp.MustCompile(`(hosp|destination|facility).*arriv|(arriv.*|at)(hosp|destination|facility)`),
	cleared:    regexp.MustCompile(`clear|avail|inservice`),
}

func hospitalArrival() table.Field {
	var arrivals string
	for _, place := range []string{"hospital", "hosp", "destination", "dest", "facility", "ed", "er"} {
		arrivals += "at " + place + ","
		for _, verb := range []string{"arrival", "arrived", "arrive", "arr"} {
			arrivals += place + verb + "," + verb + place + "," + verb + " at " +
				place + "," + verb + " to " + place + ","
		}
	}
	return timeField("at_hospital", arrivals+"patient arrived at destination, eTimes.11",
		"transport complete, transport completed, transport arrival, transport arrived, transport end",
		"hospital, hosp, destination, dest")
}
