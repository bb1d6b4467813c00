import type { Unit } from "../wire/state";
import type { Status } from "../wire/terms";

export const carrying = (status: Status): boolean => status === "transporting" || status === "at_hospital";

/** Whether a unit with this status has reached its call. */
export const pastArrival = (status: Status): boolean => status === "on_scene" || carrying(status);

/** Whether a unit with this status is on a call. */
export const committed = (status: Status): boolean =>
  status === "dispatched" || status === "en_route" || pastArrival(status);

export const transports = ({ type }: Pick<Unit, "type">): boolean => type === "als" || type === "bls";

/** The hospital where the unit stands now, as opposed to one that it is driving to. */
export const hospitalOf = (unit: Unit): string | undefined =>
  unit.status === "transporting" ? undefined : unit.hospital;
