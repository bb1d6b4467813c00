import type { Point } from "../wire/desk";

/** In degrees of latitude, which is enough to put places in order of their distance from one. */
export const degreesApart = (from: Point, to: Point): number =>
  Math.hypot(to.lat - from.lat, (to.lon - from.lon) * Math.cos((from.lat * Math.PI) / 180));
