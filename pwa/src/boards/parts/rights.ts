import { state } from "../../session/state";
import type { Kind } from "../../wire/records";
import { WRITERS } from "../../wire/roles";
import type { Role } from "../../wire/terms";

/** The roles that see the whole county. */
export const BOARD_ROLES: Role[] = ["officer", "chief", "dispatcher"];

export const isOfficer = (): boolean => state().me.role === "officer";

/** Whether to offer an action. The server enforces the same roles. A CAD link's sign-in is offered none. */
export function may(kind: Kind): boolean {
  const { role } = state().me;
  return role !== "feed" && WRITERS[kind].includes(role);
}
