import { byId } from "../../rules/lists";
import { api } from "../../session";
import { newId } from "../../session/save";
import { live, state } from "../../session/state";
import { clock } from "../../session/time";
import { zoned } from "../../ui/zoned";
import type { Point, TransferDetails } from "../../wire/desk";
import type { RecordData } from "../../wire/records";
import type { IncidentReply } from "../../wire/replies";

const TEXTS = {
  number: "",
  determinant: "",
  pattern: "",
  location: "",
  phone: "",
  area: "",
  position: "",
  highway: "",
  stations: "",
  from: "",
  to: "",
  miles: "",
  minutes: "",
};

/** A call as it is being typed. */
export const BLANK = { ...TEXTS, transfer: false, code: 2 as 2 | 3, local: false, distant: false };

export type Draft = typeof BLANK;
export type TextKey = keyof typeof TEXTS;
export type Faults = Partial<Record<TextKey, string>>;
type Details = RecordData["incident.opened"];

export const NUMBER_TAKEN = "There is already a call with this number.";
const LOOKUP_MS = 1500;

/** A message unless the text is blank or a whole number up to `most`. */
export const wholeNumberFault = (text: string, most: number): string | undefined =>
  /^\s*\d*\s*$/.test(text) && Number(text) <= most ? undefined : `Type a whole number, up to ${most}.`;

function pointOf(text: string): Point | undefined {
  const match = /^(-?\d+(?:\.\d+)?)[,\s]+(-?\d+(?:\.\d+)?)$/.exec(text.trim().replaceAll("−", "-"));
  const lat = Number(match?.[1]);
  const lon = Number(match?.[2]);
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

export function faultsOf({ number, transfer, position, stations, miles, minutes }: Draft): Faults {
  // A crew may have named the number by radio before the desk opens the call.
  const taken = byId(state().incidents, number.trim())?.opened_at ? NUMBER_TAKEN : undefined;
  if (transfer) {
    const sound = /^\s*(\d+(\.\d*)?)?\s*$/.test(miles) && Number(miles) <= 5000;
    return {
      number: taken,
      miles: sound ? undefined : "Type miles, up to 5000.",
      minutes: wholeNumberFault(minutes, 4320),
    };
  }
  const unread = position.trim() && !pointOf(position) ? "Type latitude and longitude, as 38.83, -76.85." : undefined;
  return { number: taken, position: unread, stations: wholeNumberFault(stations, 999) };
}

export const isFaulty = (faults: object): boolean => Object.values(faults).some(Boolean);

/**
 * Whether a typed number belongs to a recent call that has left the state, which would swallow the new one. A call is
 * never kept waiting on a slow answer.
 */
export function usedBefore(number: string): Promise<boolean> {
  const id = number.trim();
  if (!id || !live.value || byId(state().incidents, id)) return Promise.resolve(false);
  return new Promise((resolve) => {
    setTimeout(resolve, LOOKUP_MS, false);
    api<IncidentReply>(`/incidents/${encodeURIComponent(id)}`).then(
      ({ rested }) => resolve(!rested),
      () => resolve(false),
    );
  });
}

/** "5Jan-1403-7C2F". The random end keeps desks that cannot hear each other apart. */
function generateCallNumber(): string {
  const { day, time } = zoned(clock.now(), state().plan.time_zone);
  return `${day.replace(" ", "")}-${time.replace(":", "")}-${newId().slice(0, 4).toUpperCase()}`;
}

/** Cleans typed text, since a pasted tab would make the server send the whole call to review. */
const cleanText = (text: string): string | undefined => text.replace(/[\s\p{Cc}]+/gu, " ").trim() || undefined;
const optionalNumber = (text: string): number | undefined => (cleanText(text) ? Number(text) : undefined);

function transferOf({ code, from, to, miles, minutes, local, distant }: Draft): TransferDetails {
  return {
    code,
    from: cleanText(from),
    to: cleanText(to),
    miles: Number(miles),
    minutes: optionalNumber(minutes),
    local,
    distant,
  };
}

/** Blank fields are left out, since an update changes only what it names. */
export function detailsOf(draft: Draft, incident = cleanText(draft.number) ?? generateCallNumber()): Details {
  const emergency = {
    determinant: cleanText(draft.determinant),
    pattern: cleanText(draft.pattern),
    area: cleanText(draft.area),
    highway: cleanText(draft.highway),
    stations: optionalNumber(draft.stations),
    ...pointOf(draft.position),
  };
  const particular = draft.transfer ? { transfer: transferOf(draft) } : emergency;
  const given = Object.entries({ location: cleanText(draft.location), phone: cleanText(draft.phone), ...particular });
  return { incident, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}
