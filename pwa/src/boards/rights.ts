import { state } from "../app/state";
import type { Kind } from "../wire/records";
import type { Role } from "../wire/terms";

/** The roles that see the whole county. */
export const BOARD_ROLES: Role[] = ["officer", "chief", "dispatcher"];

const WRITES: Partial<Record<Role, Kind[]>> = {
  chief: [
    "unit.status",
    "assignment.acknowledged",
    "patient.transferred",
    "report.filed",
    "handoff.requested",
    "handoff.cancelled",
    "hospital.diverted",
    "hospital.visited",
    "hospital.contacted",
  ],
  dispatcher: [
    "unit.status",
    "incident.opened",
    "incident.closed",
    "assignment.made",
    "assignment.acknowledged",
    "assignment.cancelled",
    "hospital.diverted",
  ],
  hospital: ["patient.transferred", "hospital.diverted"],
};

export const isOfficer = (): boolean => state().me.role === "officer";

/** Whether to offer an action, by the table in docs/records.md. The server is what enforces it. */
export const may = (kind: Kind): boolean => isOfficer() || (WRITES[state().me.role]?.includes(kind) ?? false);
