import type { Unit } from "../wire/state";
import type { Status } from "../wire/terms";

const COMMITTED: Status[] = ["dispatched", "en_route", "on_scene", "transporting", "at_hospital"];

/** Whether a unit with this status is on a call. */
export const committed = (status: Status): boolean => COMMITTED.includes(status);

export const transports = ({ type }: Pick<Unit, "type">): boolean => type === "als" || type === "bls";

/** The hospital where the unit stands now, as opposed to one that it is driving to. */
export const hospitalOf = (unit: Unit): string | undefined =>
  unit.status === "transporting" ? undefined : unit.hospital;
