import { useState } from "preact/hooks";
import { clockTime, count, describe, OUT_OF_SERVICE_REASONS, STATUSES, TimeField } from "../../display";
import { hospitalOptions } from "../../display/options";
import { earlier, plusMinutes } from "../../rules/instants";
import { byId } from "../../rules/lists";
import { committed } from "../../rules/units";
import { state } from "../../session/state";
import { nowInstant } from "../../session/time";
import { instant } from "../../sync/clock";
import { Button, Chips, Form, Notice, optionsOf, Sheet } from "../../ui";
import type { RecordData } from "../../wire/records";
import type { Unit } from "../../wire/state";
import type { Instant, Status } from "../../wire/terms";
import { Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../parts/sheets";

type Report = RecordData["unit.status"];

const STEPS = { arrival: "at_hospital", clear: "available" } as const;

const needsHospital = (status: Status | undefined) => status === "transporting" || status === "at_hospital";

/** A typed time has no seconds. One in the same minute as the last status is moved to just after it. */
function afterLast({ since }: Unit, at: Instant): Instant {
  const sameMinute = !earlier(since, at) && earlier(since, plusMinutes(at, 1));
  return sameMinute ? instant(Date.parse(since) + 1) : at;
}

/** A busy unit's new call starts when it is dispatched or sets off; any other status stays on the call it is on. */
function callFor(unit: Unit, status: Status): string | undefined {
  if (!committed(status)) return undefined;
  const starts = status === "dispatched" || status === "en_route" || !unit.incident;
  return starts ? unit.assignments.findLast((assignment) => assignment.incident)?.incident : undefined;
}

/** Records a status for a crew. With `step`, the status is given and only its time is asked for. */
export function StatusSheet({ id, step }: { id: string; step?: keyof typeof STEPS }) {
  const unit = byId(state().units, id);
  const [status, setStatus] = useState<Status | undefined>(step && STEPS[step]);
  const [hospital, setHospital] = useState(unit?.hospital ?? "");
  const [reason, setReason] = useState<Report["reason"]>();
  const [at, setAt] = useState<Instant>();
  if (!unit) return null;
  const when = at && afterLast(unit, at);
  const abandons = status && !needsHospital(status) && unit.hospital && unit.patients.length > 0;
  const submit = () => {
    if (!status) return;
    const data: Report = { unit: id, status, incident: callFor(unit, status) };
    if (needsHospital(status)) data.hospital = hospital || undefined;
    if (status === "out_of_service") data.reason = reason;
    return saveAndClose([{ kind: "unit.status", data, at: when }], describe({ kind: "unit.status", data }));
  };
  return (
    <Sheet title={`${id}: ${step ?? "status"}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        {!step && <Chips label="Status" options={optionsOf(STATUSES)} value={status} onChange={setStatus} />}
        {!step && needsHospital(status) && (
          <Select label="Hospital" options={hospitalOptions()} value={hospital} onChange={setHospital} />
        )}
        {status === "out_of_service" && (
          <Chips label="Reason" options={optionsOf(OUT_OF_SERVICE_REASONS)} value={reason} onChange={setReason} />
        )}
        <TimeField label="Time" value={at ?? nowInstant()} onChange={setAt} />
        {when && earlier(when, unit.since) && (
          <Notice tone="warn">
            That is before its last status, at {clockTime(unit.since)}. It goes in the log, and {id} stays{" "}
            {STATUSES[unit.status].toLowerCase()}.
          </Notice>
        )}
        {abandons && (
          <Notice tone="danger" title={`${id} still holds ${count(unit.patients.length, "patient")}`}>
            Record transfer of care or a handoff first. If it has left all the same, this is saved and flagged.
          </Notice>
        )}
        <Button
          kind={abandons ? "danger" : "primary"}
          submit
          disabled={!status || (status === "out_of_service" && !reason)}
        >
          {abandons ? "This already happened" : `Save ${step ?? "status"}`}
        </Button>
      </Form>
    </Sheet>
  );
}
