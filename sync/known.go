package sync

import "database/sql"

// known is the rows that already have the id of one of a group's records, by id.
func (a *appender) known(tx *sql.Tx, group []*job) (map[string][]*Row, error) {
	offers := 0
	for _, j := range group {
		offers += len(j.offers)
	}
	found := make(map[string][]*Row, offers)
	if offers == 0 {
		return found, nil
	}
	list := append(make([]byte, 0, 40*offers), '[')
	for _, j := range group {
		for i := range j.offers {
			id := j.offers[i].ID // It is in the standard form, so needs no escaping.
			if _, listed := found[id]; !listed {
				found[id], list = nil, append(append(append(list, '"'), id...), `",`...)
			}
		}
	}
	list[len(list)-1] = ']'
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
		found[r.ID] = append(found[r.ID], &r)
	}
	return found, rows.Err()
}
