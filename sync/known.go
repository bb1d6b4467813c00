package sync

import "database/sql"

// byID has the first row with each id. The others follow as its namesakes.
type byID map[string]*Row

func (b byID) add(r *Row) {
	last := b[r.ID]
	if last == nil {
		b[r.ID] = r
		return
	}
	for last.namesake != nil {
		last = last.namesake
	}
	last.namesake = r
}

// known has a key for the id of each of a group's records, with the rows that already have that id.
func (a *appender) known(tx *sql.Tx, group []*job) (byID, error) {
	offers := 0
	for _, j := range group {
		offers += len(j.offers)
	}
	found := a.found
	clear(found)
	if offers == 0 {
		return found, nil
	}
	list := a.ids[:0]
	list = append(list, '[')
	for _, j := range group {
		for i := range j.offers {
			id := j.offers[i].ID // It is in the standard form, so needs no escaping.
			if _, listed := found[id]; !listed {
				found[id], list = nil, append(append(append(list, '"'), id...), `",`...)
			}
		}
	}
	list[len(list)-1], a.ids = ']', list
	rows, err := tx.Stmt(a.withIDs).Query(string(list)) //nolint:sqlclosecheck // The transaction's end closes the statement.
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		r, err := scanRow(rows)
		if err != nil {
			return nil, err
		}
		found.add(&r)
	}
	return found, rows.Err()
}
