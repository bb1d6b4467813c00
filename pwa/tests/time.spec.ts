import { instantAt, zoned } from "../src/ui/zoned";
import { expect, test } from "./harness";

const ZONE = "America/New_York";

const CASES = [
  ["the same day", "1405", "2026-01-05T19:30:00Z", "2026-01-05T19:05:00Z"],
  ["before midnight", "23:58", "2026-01-06T05:03:00Z", "2026-01-06T04:58:00Z"],
  ["before the clocks went forward", "155", "2026-03-08T07:10:00Z", "2026-03-08T06:55:00Z"],
  ["before the clocks went back", "01:50", "2026-11-01T06:10:00Z", "2026-11-01T05:50:00Z"],
  ["after the clocks went back", "01:05", "2026-11-01T06:10:00Z", "2026-11-01T06:05:00Z"],
] as const;

for (const [name, typed, now, meant] of CASES) {
  test(`a typed time is read in agency time: ${name}`, () => {
    expect(instantAt(typed, ZONE, Date.parse(now), Date.parse(now))).toBe(Date.parse(meant));
  });
}

test("what is not a 24-hour time is not read as one, and midnight is 00:00", () => {
  for (const typed of ["", "7", "24:00", "12:60", "noon"]) expect(instantAt(typed, ZONE, 0, 0)).toBeUndefined();
  expect(zoned(Date.parse("2026-01-06T05:00:00Z"), ZONE)).toMatchObject({ day: "6 Jan", time: "00:00" });
});
