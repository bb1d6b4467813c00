import type { Report, State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { earlier, plusMinutes } from "../instants";
import { addOnce, byId } from "../lists";

export const reportDeadline = ({ plan }: State, from: Instant): Instant =>
  plusMinutes(from, plan.short_form.report_due_hours * 60);

/** The deadline runs from dispatch. With no assignment to tell when that was, it runs from `at`. */
export function oweReport(state: State, report: Omit<Report, "due">, at: Instant): void {
  const sent = byId(state.units, report.unit)?.assignments.find(({ incident }) => incident === report.incident)?.at;
  const from = sent && earlier(sent, at) ? sent : at;
  addOnce(state.reports, { ...report, due: reportDeadline(state, from) });
}
