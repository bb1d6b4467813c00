import { type DeviceClock, offsetAtLaunch, ServerClock } from "../../src/sync/clock";
import { type AgreedOffset, timeToEraseBy } from "../../src/sync/erase-time";
import { expect, test } from "../harness";
import { dispatched, logged, sees, taps } from "../harness/scenes";

const MINUTE = 60_000;
const HOUR = 3_600_000;
const YEAR = 365 * 24 * 3_600_000;
const NOON = Date.parse("2026-01-05T12:00:00Z");

/** A device whose clock is `wrong` by so much, and which has just measured that. */
function device(wrong: number) {
  const time = { true: NOON, wrong, steady: 0 };
  const hands: DeviceClock = { wall: () => time.true + time.wrong, steady: () => time.steady, after: () => () => {} };
  const clock = new ServerClock(hands);
  clock.measure(time.true, 0);
  return { time, clock, error: () => clock.now() - time.true };
}

test("times stay true with no signal when the clock is corrected either way, or set wrong and back", () => {
  const settings = [
    [3 * HOUR, 0],
    [-3 * HOUR, 0],
    [3 * YEAR, 0],
    [-3 * YEAR, 0],
    [0, -HOUR],
    [0, 5 * HOUR, 0],
  ];
  for (const [first = 0, ...later] of settings) {
    const { time, error } = device(first);
    const errors = later.map((wrong) => Object.assign(time, { wrong }) && error());
    expect(errors.at(-1), `${[first, ...later]}`).toBe(0);
  }
});

test("sleep is believed, and a reply that the device slept on does not set the clock", () => {
  const { time, clock, error } = device(-3 * HOUR);
  const measure = clock.timeRequest();
  const answered = time.true;
  time.true += 2 * HOUR;
  measure(answered);
  expect(error()).toBe(0);
});

test("a clock that was set while the app was closed is found out at launch", () => {
  const later = NOON + HOUR;
  expect(offsetAtLaunch(-3 * HOUR, later + 3 * HOUR, NOON)).toBe(-3 * HOUR);
  for (const was of [3 * YEAR, -3 * YEAR, -3 * HOUR]) expect(offsetAtLaunch(was, later, NOON)).toBe(0);
  // A flat battery took the clock back to 1970, and the last time known is the best there is.
  expect(offsetAtLaunch(0, 0, NOON)).toBe(NOON);
  expect(offsetAtLaunch(MINUTE, NOON + YEAR, NOON)).toBe(MINUTE);
});

test("erasing leaves out a jump of the server's clock until what came before it is 72 hours old", () => {
  let agreed: AgreedOffset | undefined;
  /** How far the time to erase by is from the true time. */
  const errorAt = (hours: number, wrong: number) => {
    const time = NOON + hours * HOUR;
    const result = timeToEraseBy(time + wrong, time - 3 * HOUR, agreed);
    agreed = result.agreed;
    return result.time - time;
  };
  expect([errorAt(0, 0), errorAt(1, YEAR), errorAt(60, YEAR), errorAt(61, 0)]).toEqual([0, 0, 0, 0]);
  expect([errorAt(100, YEAR), errorAt(171, YEAR), errorAt(173, YEAR)]).toEqual([0, 0, YEAR]);
});

test("a clock years slow that is corrected mid-call with no signal moves no time", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await dispatched(county);
  await crew.page.clock.setSystemTime(Date.now() - 3 * YEAR);
  await crew.page.reload();
  await crew.synced();
  await crew.goOffline();
  await crew.tap("En route");
  await sees(crew, "1 waiting");
  await crew.page.goto("/NOTICES.txt");
  await crew.page.clock.setSystemTime(Date.now());
  await crew.page.goto("/");
  await crew.tap("On scene");
  await sees(crew, "2 waiting");
  await crew.goOnline();
  const errors = (await logged(county, "unit.status")).map(({ at }) => Math.abs(Date.parse(at) - Date.now()));
  expect(errors.map((error) => error < 5 * MINUTE)).toEqual([true, true]);
  expect((await county.officer.state()).inbox).toEqual([]);
});

test("a wait across a change of the clocks shows agency time and its real length", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801", timezoneId: "Asia/Kolkata" });
  await crew.goOffline();
  // The first Sunday of a November that is still to come: 01:30 comes twice.
  await crew.page.clock.setSystemTime("2093-11-01T05:50:00Z");
  await taps(crew, "Start a call", "En route", "On scene", "Transport", /^Riverside General/, "Arrived at hospital");
  await sees(crew, /Arrived 01:5\d/);
  await crew.page.clock.setSystemTime("2093-11-01T06:30:00Z");
  await sees(crew, /^(3\d|40) min$/);
  await crew.page.clock.setSystemTime("2093-11-02T05:30:00Z");
  await sees(crew, /Arrived 1 Nov 01:5\d/);
  await sees(crew, /^23 h (3\d|40) min$/);
});
