import { byId } from "../../rules/lists";
import { ahead } from "../../rules/overlay";
import { standing } from "../../rules/overlay/amendments";
import { NUMBER_RESTS_MS } from "../../rules/overlay/incidents";
import type { SavedRecord } from "../../rules/saved";
import { incidentText, useIncidentText } from "../../session/patient-text";
import { savedRecords, state } from "../../session/state";

interface CallText {
  location?: string;
  phone?: string;
  /** By the record of each call back. */
  notes: Record<string, string | undefined>;
}

export const ownRecordsOf = (call: string): SavedRecord[] =>
  savedRecords.value.filter(({ record: { data } }) => "incident" in data && data.incident === call);

/** A call's text as far as this device has read it, with what this person typed and the server has yet to hear. */
export function callText(call: string): CallText {
  const read = incidentText(call);
  const text: CallText = { location: read?.location, phone: read?.phone, notes: { ...read?.notes } };
  const own = ownRecordsOf(call);
  const opened = Date.parse(byId(state().incidents, call)?.opened_at ?? "");
  for (const { id, at, kind, data } of standing(own, savedRecords.value)) {
    // What was typed for an earlier call of this number is another caller's.
    if (opened - Date.parse(at) > NUMBER_RESTS_MS) continue;
    if (kind === "incident.contacted") text.notes[id] ??= data.note;
    if (kind !== "incident.opened" && kind !== "incident.updated") continue;
    if (read && !own.some((each) => each.record.id === id && ahead(each, state()))) continue;
    text.location = data.location ?? text.location;
    text.phone = data.phone ?? text.phone;
  }
  return text;
}

/** Fetches the text if it has changed. The server audits the read. */
export function useCallText(call: string): CallText {
  useIncidentText(call);
  return callText(call);
}
