package edge

import "cmp"

// Limits bounds what the server takes on. A zero field takes its default.
type Limits struct {
	// Connections counts the open ones, sockets included.
	Connections int
	Sockets     int
	// Requests counts those under way. Signed-in callers and strangers each have this many, so that neither starves the
	// other.
	Requests int
	// UploadMiB is the memory for large bodies under way.
	UploadMiB int
	// DeviceRate is requests a minute from one device, and BadTokenRate is bad tokens a minute from one address.
	DeviceRate, BadTokenRate int
}

// DefaultLimits leave room for 5,000 phones reconnecting at once from one address. One device's half of the upload
// memory holds the largest file for a what-if.
var DefaultLimits = Limits{
	Connections: 40_000, Sockets: 20_000, Requests: 20_000, UploadMiB: 144, DeviceRate: 30_000, BadTokenRate: 6_000,
}

// OrDefaults fills in the zero fields.
func (l Limits) OrDefaults() Limits {
	d := DefaultLimits
	return Limits{
		Connections: cmp.Or(l.Connections, d.Connections), Sockets: cmp.Or(l.Sockets, d.Sockets),
		Requests: cmp.Or(l.Requests, d.Requests), UploadMiB: cmp.Or(l.UploadMiB, d.UploadMiB),
		DeviceRate: cmp.Or(l.DeviceRate, d.DeviceRate), BadTokenRate: cmp.Or(l.BadTokenRate, d.BadTokenRate),
	}
}
