package plan

// Rules says when a level starts and ends, in the sentences that Describe uses. The first level has neither.
func (p *Plan) Rules(l Level) []string {
	if len(l.WhenAny) == 0 {
		return []string{}
	}
	return []string{"Starts when " + p.describeConditions(l.WhenAny, ", or when ") + ".", l.Leave.describe()}
}
