import { state } from "../app/state";
import type { Kind } from "../wire/records";
import type { Role } from "../wire/terms";

/** The roles that see the whole county. */
export const BOARD_ROLES: Role[] = ["officer", "chief", "dispatcher"];

const CHIEF_OR_DESK: Kind[] = [
  "unit.status",
  "unit.confirmed",
  "unit.joined",
  "unit.paired",
  "assignment.acknowledged",
  "hospital.diverted",
  "level.acknowledged",
  "task.closed",
  "response.reported",
  "station.reported",
  "station.withdrawn",
  "callback.started",
  "callback.answered",
  "callback.ended",
];

const WRITES: Partial<Record<Role, Kind[]>> = {
  chief: [
    ...CHIEF_OR_DESK,
    "unit.checked",
    "patient.transferred",
    "report.filed",
    "handoff.requested",
    "handoff.cancelled",
    "hospital.visited",
    "hospital.contacted",
  ],
  dispatcher: [
    ...CHIEF_OR_DESK,
    "incident.opened",
    "incident.updated",
    "incident.closed",
    "incident.held",
    "incident.contacted",
    "assignment.made",
    "assignment.cancelled",
    "transfer.declined",
    "aid.recorded",
    "feed.noted",
  ],
  hospital: ["patient.transferred", "hospital.diverted", "task.closed"],
  admin: ["task.closed", "feed.noted"],
};

export const isOfficer = (): boolean => state().me.role === "officer";

/** Whether to offer an action. The server is what enforces it. */
export const may = (kind: Kind): boolean => isOfficer() || (WRITES[state().me.role]?.includes(kind) ?? false);
