import { unnamedHeld } from "../../src/rules/capacity";
import { byId } from "../../src/rules/lists";
import type { WireRecord } from "../../src/wire/records";
import type { State } from "../../src/wire/state";
import type { Step, View } from "./cases";

// Every way in which the phone may differ from the server. Whatever is not listed here must be the same.

/** A field that differs. The field "id" stands for an entity that only one side has. */
export interface Difference {
  /** As "units.status". */
  field: string;
  /** As "units/A1". */
  key: string;
  id: string;
  ours?: Record<string, unknown>;
  theirs?: Record<string, unknown>;
  phone: State;
  /** The server's views, from the one that the phone last heard to the one that is compared. */
  between: View[];
  /** The records that the phone has laid over what it heard. */
  records: WireRecord[];
  /** The records before those. */
  synced: WireRecord[];
}

const SERVER_ONLY: { reason: string; fields: RegExp; when?: (difference: Difference) => unknown }[] = [
  {
    reason: "Proposals and the inbox are the server's advice and judgement. verdicts.ts compares a record's flags.",
    fields: /^(bays\.|inbox\.(?!resolution)|handoffs\.flags)/,
  },
  {
    reason: "These come from when and how the server stored the record.",
    fields: /^(handoffs\.expires_at|incidents\.location_rev)$/,
  },
  {
    reason: "The level follows the whole county's figures and the server's timers. Tasks and prompts follow the level.",
    fields: /^(level\.|tasks\.(id|order|say|due)$|hospitals\.prompts)/,
    when: (difference) => !isOfficersChoice(difference),
  },
  {
    reason: "The plan's table of determinants is not sent to phones.",
    fields: /^incidents\.pattern$/,
    when: ({ id, between }) => between.some(({ state }) => byId(state.incidents, id)?.determinant),
  },
  {
    reason: "A report's deadline runs from dispatch, and the state shows that time only in an open assignment.",
    fields: /^reports\.due$/,
    when: (difference) => !showsDispatch(difference),
  },
  {
    reason: "The state does not show that a call needs no ambulance, or that one has already dealt with it.",
    fields: /^incidents\.(pending|reassigned|priority_request|suggestion)$/,
    when: ({ id, between }) => earlierViews(between).some(({ covered }) => covered?.includes(id)),
  },
  {
    reason: "The state does not show where the journey of a patient who was left behind ended.",
    fields: /^(patients\.(hospital|arrived_at)|hospitals\.waiting_since)$/,
    when: ({ field, id, between }) =>
      earlierViews(between).some((view) =>
        unclearJourneys(view).some((each) => each === id || field.startsWith("hospitals")),
      ),
  },
  {
    reason: "Whether a handoff frees the giver ignores a patient left two calls ago, and counts a dismissed one.",
    fields: /^(units\.(?!patients)|incidents\.units|hospitals\.(units|inbound))/,
    when: ({ records, between }) =>
      givers(records).some((unit) => between.some((view) => holdsLeftBehind(view, unit) || hadDismissed(view, unit))),
  },
  {
    reason: "The server keeps a place for an approved patient whom an officer has dismissed, and whom no view shows.",
    fields: /^hospitals\.(units|inbound)$/,
    when: ({ between }) =>
      between.some((view) =>
        view.state.handoffs.some((each) => each.state === "approved" && hadDismissed(view, each.from_unit)),
      ),
  },
  {
    reason: "The server decides who sees what, and a phone cannot show what was hidden from it.",
    fields: /^(?!me\.)/,
    when: ({ key, between }) => {
      const ownUnits = between.map(({ state }) => `units/${state.me.unit}`);
      return between.some(({ hidden }) => [key, ...ownUnits].some((each) => hidden.includes(each)));
    },
  },
  {
    reason: "A crew that names a call it cannot see does not know whether the call is new.",
    fields: /^incidents\./,
    when: ({ id, phone, between }) => isCrew(phone) && between.some(({ state }) => !byId(state.incidents, id)),
  },
  {
    reason: "A crew does not see other units, or their patients.",
    fields: /^(hospitals\.(waiting|waiting_since|units|inbound)|incidents\.(units|alone))$/,
    when: (difference) => isCrew(difference.phone) && dependsOnOtherUnits(difference),
  },
  {
    reason: "The state names neither the other crew's record of a handoff, nor which crew wrote a short form.",
    fields: /^(units\.record|patients\.records)$/,
    when: ({ field, ours, records }) =>
      field === "units.record"
        ? records.some(({ kind, id }) => kind === "handoff.given" && id === ours?.record)
        : Object(ours?.chain).length > 1,
  },
  {
    reason: "A corrected time does not move the deadlines that the server has already worked out from it.",
    fields: /^(incidents\.units|reports\.(hospital_)?due|hospitals\.diversion_until|tasks\.due)$/,
    when: ({ records: [first] }) => first?.kind === "record.amended" && first.data.at,
  },
  {
    reason: "A unit that a record added stays on the server's roster, in reserve, when the record is taken back.",
    fields: /^units\.id$/,
    when: ({ theirs }) => theirs?.reason === "reserve",
  },
];

export const onlyServerKnows = (difference: Difference): boolean =>
  SERVER_ONLY.some(({ fields, when }) => fields.test(difference.field) && (!when || when(difference)));

type Side = "phone" | "server";

/** Where only one side gives a code. */
const ONE_SIDED: { reason: string; side: Side; codes: string[]; when: (view: View, step: Step) => unknown }[] = [
  {
    reason: "The server counts patients taken by typed code only once the giver names them, and flags the crew then.",
    side: "phone",
    codes: ["over_capacity"],
    when: ({ state }, { record }) =>
      record.kind === "handoff.accepted" &&
      (record.data.unnamed || state.units.some((unit) => unnamedHeld(state, unit))),
  },
  {
    reason: "A code stands in for a request, which the server would refuse if the places were approved for others.",
    side: "phone",
    codes: ["over_capacity"],
    when: ({ state }, { scanned, record }) =>
      (scanned || "unnamed" in record.data) &&
      state.handoffs.some((each) => each.state === "approved" && each.to_unit === state.me.unit),
  },
  {
    reason: "The server stops counting a patient who was left two calls ago. The crew still has them on its list.",
    side: "phone",
    codes: ["over_capacity"],
    when: (view, { record }) => record.kind === "handoff.accepted" && holdsLeftBehind(view, view.state.me.unit),
  },
  {
    reason: "The server allows for an arrival that is still in an outbox. The phone knows its own outbox.",
    side: "phone",
    codes: ["different_hospital"],
    when: ({ state }, { record }) => record.kind === "handoff.accepted" && ownUnit(state)?.status === "transporting",
  },
  {
    reason: "The phone warns each time. The server flags once, and for a patient never carried, two calls later.",
    side: "phone",
    codes: ["cleared_with_patient"],
    when: (view) =>
      !ownUnit(view.state)?.hospital || !ownUnit(view.state)?.patients.some((id) => !view.left_behind?.includes(id)),
  },
  {
    reason: "The server flags a patient who was never carried two calls later, which the state does not show.",
    side: "server",
    codes: ["cleared_with_patient"],
    when: (view) => holdsLeftBehind(view, view.state.me.unit),
  },
  {
    reason: "The server's flags still count a patient whom an officer has dismissed, and whom no view shows.",
    side: "server",
    codes: ["cleared_with_patient", "over_capacity"],
    when: (view) => hadDismissed(view, view.state.me.unit),
  },
  {
    reason: "The giver may have left since the request. With no signal, the receiver's list of who is here is old.",
    side: "server",
    codes: ["different_hospital"],
    when: ({ state }, { record: { kind, data } }) =>
      kind === "handoff.accepted" && !byId(byId(state.hospitals, data.hospital)?.units ?? [], data.from_unit),
  },
  {
    reason: "Only the transporting crew's form counts, and the state does not say which crew wrote it.",
    side: "server",
    codes: ["no_short_form"],
    when: ({ state }, { record: { data }, scanned = [] }) =>
      [...state.patients, ...scanned].some(
        ({ id, chain }) => "patients" in data && data.patients?.includes(id) && chain.length > 1,
      ),
  },
];

export const verdictMayDiffer = (side: Side, code: string, view: View, step: Step): boolean =>
  ONE_SIDED.some((each) => each.side === side && each.codes.includes(code) && each.when(view, step));

const isCrew = ({ me }: State) => me.role === "crew";

const ownUnit = ({ units, me }: State) => byId(units, me.unit);

/** The views before the last record. */
const earlierViews = (between: View[]) => between.slice(0, Math.max(1, between.length - 1));

const givers = (records: WireRecord[]) =>
  records.flatMap(({ kind, data }) => (kind === "handoff.accepted" || kind === "handoff.given" ? data.from_unit : []));

const holdsLeftBehind = ({ state, left_behind }: View, unit: string | undefined) =>
  byId(state.units, unit)?.patients.some((id) => left_behind?.includes(id));

const hadDismissed = ({ had_dismissed }: View, unit = "") => had_dismissed?.includes(unit);

/** Leaves out a patient whom their own crew brought to a hospital, and who must not follow it to another. */
const unclearJourneys = ({ state, left_behind, strayed }: View) =>
  state.patients
    .filter(({ id, chain }) => (chain.length > 1 ? left_behind : strayed)?.includes(id))
    .map(({ id }) => id);

/** Whether a difference is in what an officer's own record chose, with the figures moving nothing meanwhile. */
function isOfficersChoice({ field, ours, theirs, between, records }: Difference): boolean {
  const levels = between.map(({ state }) => `${state.level.id} ${Boolean(state.level.hold)}`);
  if (records.some(({ kind }, i) => !kind.startsWith("level.") && levels[i] !== levels[i + 1])) return false;
  if (field === "tasks.due") return new Set(levels).size === 1;
  if (field !== "level.hold") return field === "level.id" || field === "level.name";
  const terms = (hold: unknown) => {
    const { by, reason, until } = Object(hold);
    return [by, reason, Date.parse(until)].join();
  };
  return terms(ours?.hold) !== terms(theirs?.hold);
}

function showsDispatch({ theirs, phone, between }: Difference): boolean {
  const dispatched = Date.parse(String(theirs?.due)) - phone.plan.short_form.report_due_hours * 3_600_000;
  return between.every(({ state }) =>
    state.units.flatMap((unit) => unit.assignments).some(({ at }) => Date.parse(at) === dispatched),
  );
}

function dependsOnOtherUnits({ field, theirs, phone, between, records, synced }: Difference): boolean {
  if (field === "hospitals.waiting_since") return true;
  if (field === "incidents.alone") return Object(theirs?.units).some(({ arrived }: { arrived: boolean }) => arrived);
  // Undoing an acceptance gives the patient back to a unit that this crew cannot see.
  if (records[0]?.kind === "record.amended" && synced.at(-1)?.kind === "handoff.accepted") return true;
  // Taking a giver's last patient frees it, unless it holds others.
  const statuses = (unit: string) =>
    between.map(
      ({ state }) =>
        byId(
          state.hospitals.flatMap((each) => [...each.units, ...each.inbound]),
          unit,
        )?.status,
    );
  return givers(records).some((unit) => unit !== phone.me.unit && new Set(statuses(unit)).size > 1);
}
