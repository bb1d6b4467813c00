import { fullTime } from "../../display";
import { hospitalOptions } from "../../display/options";
import { zone } from "../../display/time";
import { clock } from "../../session/time";
import { instant } from "../../sync/clock";
import { Button, Field, Form, Sheet } from "../../ui";
import { instantAt, zoned } from "../../ui/zoned";
import { useDraft } from "../parts/request";
import { Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../parts/sheets";
import type { Listed } from "./lists";

const MINUTE = 60_000;
const DAY = 86_400_000;

/** When the agency's clocks read `time` on `date` ("2026-01-05"), if they ever did. */
function instantOn(date: string, time: string): number | undefined {
  const noon = Date.parse(`${date}T12:00:00Z`);
  if (Number.isNaN(noon)) return undefined;
  return [-DAY, 0, DAY]
    .map((shift) => instantAt(time, zone.value, noon + shift, Infinity))
    .find((ms) => ms !== undefined && zoned(ms, zone.value).day === zoned(noon, "UTC").day);
}

/** The date and the time start empty: the transfer was long ago, and a default would pass for the truth in reports. */
export function LoosePatientSheet({ line, patient }: { line: Listed; patient: string }) {
  const { draft, change, text } = useDraft({ hospital: line.hospital ?? "", date: "", time: "", received_by: "" });
  const earliest = line.arrived_at ?? line.at;
  const known = `${line.arrived_at ? "arrived" : "was added"} ${fullTime(earliest)}`;
  const at = instantOn(draft.date, draft.time);
  const fault = () => {
    if (at === undefined) return draft.date && draft.time.length > 3 ? "Type a 24-hour time, such as 1405." : undefined;
    if (at > clock.now()) return "That is in the future.";
    return at + MINUTE <= Date.parse(earliest) ? `That is too early: the patient ${known}.` : undefined;
  };
  const submit = () => {
    if (at === undefined || fault()) return;
    const data = { patient, hospital: draft.hospital, received_by: draft.received_by.trim() || undefined };
    // A time is typed to the minute, and must not come before an arrival in that same minute.
    const when = instant(Math.max(at, Date.parse(earliest) + 1));
    return saveAndClose([{ kind: "patient.transferred", data, at: when }], "Transfer of care saved");
  };
  const dismiss = () => saveAndClose([{ kind: "patient.dismissed", data: { patient } }], "Patient dismissed");
  return (
    <Sheet title={line.title} onClose={closeSheet}>
      <p class="muted">
        The patient {known}. {line.reasons.join(" ")}
      </p>
      <Form onSubmit={submit}>
        <Select
          label="Hospital"
          options={hospitalOptions()}
          value={draft.hospital}
          onChange={(hospital) => change({ hospital })}
        />
        <Field label="Date of the transfer" type="date" required {...text("date")} />
        <Field
          label="Time of the transfer"
          inputMode="numeric"
          required
          hint="24-hour, such as 1405"
          error={fault()}
          {...text("time")}
        />
        <Field label="Received by" maxLength={64} hint="The nurse's name, if you know it" {...text("received_by")} />
        <Button kind="primary" submit disabled={at === undefined || Boolean(fault())}>
          Save transfer of care
        </Button>
      </Form>
      <Button onClick={dismiss}>Dismiss with no transfer time</Button>
    </Sheet>
  );
}
