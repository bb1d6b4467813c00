const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const DATE = { year: "numeric", month: "short", day: "numeric" } as const;
const TIME = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
const MOST_REMEMBERED = 1000;

type Reading = Readonly<{ day: string; year: string; time: string }>;

const formats = new Map<string, Intl.DateTimeFormat>();
/** Formatting is slow, and a screen shows the same few minutes at every redraw. */
const readings = new Map<string, Reading>();

function read(ms: number, timeZone: string): Reading {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, ...DATE, ...TIME });
  formats.set(timeZone, format);
  const part = Object.fromEntries(format.formatToParts(ms).map(({ type, value }) => [type, value]));
  return { day: `${part.day} ${part.month}`, year: `${part.year}`, time: `${part.hour}:${part.minute}` };
}

/** The date ("5 Jan"), year and 24-hour time ("14:03") of an instant in a time zone. */
export function zoned(ms: number, timeZone: string): Reading {
  const minute = `${Math.floor(ms / MINUTE)} ${timeZone}`;
  const reading = readings.get(minute) ?? read(ms, timeZone);
  if (readings.size > MOST_REMEMBERED) readings.clear();
  readings.set(minute, reading);
  return reading;
}

function minuteOfDay(text: string): number | undefined {
  const match = /^([01]?\d|2[0-3])[:.]?([0-5]\d)$/.exec(text.trim());
  return match ? Number(match[1]) * 60 + Number(match[2]) : undefined;
}

/**
 * The instant nearest to `near`, and not after `latest`, at which the zone's clocks read `text` ("1403" or "14:03").
 * Candidates are checked against the zone, so midnight and daylight-saving changes need no special case.
 */
export function instantAt(text: string, timeZone: string, near: number, latest: number): number | undefined {
  const wanted = minuteOfDay(text);
  if (wanted === undefined) return undefined;
  const readingAt = (ms: number) => minuteOfDay(zoned(ms, timeZone).time) ?? 0;
  const guess = Math.floor(near / MINUTE) * MINUTE + (wanted - readingAt(near)) * MINUTE;
  return [-DAY, 0, DAY]
    .flatMap((days) => [-60, -30, 0, 30, 60].map((shift) => guess + days + shift * MINUTE))
    .filter((ms) => ms <= latest && readingAt(ms) === wanted)
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0];
}
