import { useState } from "preact/hooks";
import { type Entry, newId } from "../../app/save";
import { state } from "../../app/state";
import { byId } from "../../overlay/effect";
import {
  Button,
  Check,
  Chips,
  Field,
  Form,
  Notice,
  type Option,
  optionsOf,
  Sheet,
  STATUSES,
  UNIT_TYPES,
} from "../../ui";
import { openCalls } from "../outstanding";
import { hospitalOptions, Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../sheets";

const TARGETS = { open: "Existing call", new: "New call", post: "Post", hospital: "Hospital" };
const BLANK = { call: "", number: "", determinant: "", location: "", post: "", hospital: "", eta: "", triage: false };
const MAX_ETA = 1440;

type Order = typeof BLANK & { unit: string; target: keyof typeof TARGETS };

interface PartProps {
  order: Order;
  set: <K extends keyof Order>(key: K) => (value: Order[K]) => void;
}

const toCall = ({ target }: Order) => target === "open" || target === "new";

function entriesOf(order: Order): Entry[] {
  const { unit, target, eta } = order;
  const [incident, determinant, location] = [order.number, order.determinant, order.location].map(
    (text) => text.trim() || undefined,
  );
  const places = {
    open: { incident: order.call },
    new: { incident },
    post: { post: order.post.trim() },
    hospital: { hospital: order.hospital },
  };
  const extras = { eta_minutes: eta ? Number(eta) : undefined, triage: (toCall(order) && order.triage) || undefined };
  const entries: Entry[] = [];
  if (target === "new" && incident)
    entries.push({ kind: "incident.opened", data: { incident, determinant, location } });
  if (unit)
    entries.push({ kind: "assignment.made", data: { assignment: newId(), unit, ...places[target], ...extras } });
  return entries;
}

function faultsOf({ target, number, eta }: Order): { number?: string; eta?: string } {
  const taken = target === "new" && byId(state().incidents, number.trim());
  return {
    number: taken ? "There is already a call with this number." : undefined,
    eta: /^\d*$/.test(eta) && Number(eta) <= MAX_ETA ? undefined : `Type whole minutes, up to ${MAX_ETA}.`,
  };
}

const unitChoices = (): Option<string>[] =>
  state()
    .units.toSorted((a, b) => Number(b.status === "available") - Number(a.status === "available"))
    .map(({ id, type, status }) => ({ value: id, label: `${id} · ${STATUSES[status]} · ${UNIT_TYPES[type]}` }));

const callChoices = (): Option<string>[] =>
  openCalls().map(({ id, determinant, pending }) => ({
    value: id,
    label: [id, determinant, pending ? "pending" : "has a unit"].filter(Boolean).join(" · "),
  }));

function Place({ order, set }: PartProps) {
  const text = (key: "number" | "determinant" | "location" | "post") => ({ value: order[key], onInput: set(key) });
  const named = { required: true, maxLength: 64, pattern: ".*\\S.*" };
  switch (order.target) {
    case "open":
      return <Select label="Call" options={callChoices()} value={order.call} onChange={set("call")} />;
    case "post":
      return <Field label="Post" {...text("post")} {...named} hint="A station or a place to stand by" />;
    case "hospital":
      return <Select label="Hospital" options={hospitalOptions()} value={order.hospital} onChange={set("hospital")} />;
    case "new":
      return (
        <>
          <div class="pair">
            <Field label="Call number" {...text("number")} {...named} error={faultsOf(order).number} />
            <Field label="Determinant" {...text("determinant")} maxLength={64} hint="Such as 10-D-2" />
          </div>
          <Field label="Location" {...text("location")} maxLength={500} />
        </>
      );
  }
}

/** Sends a unit somewhere. It starts from a unit, from a call, or from neither, for a new call that may wait. */
export function AssignSheet({ unit = "", call = "" }: { unit?: string; call?: string }) {
  const target = call || (unit && openCalls().some(({ pending }) => pending)) ? "open" : "new";
  const [order, setOrder] = useState<Order>({ ...BLANK, unit, call, target });
  const set: PartProps["set"] = (key) => (value) => setOrder((was) => ({ ...was, [key]: value }));
  const chosen = byId(state().units, order.unit);
  const faults = faultsOf(order);
  const submit = () => saveAndClose(entriesOf(order), chosen ? `${chosen.id} assigned` : "Call opened");
  return (
    <Sheet title={unit ? `Assign ${unit}` : call ? `Assign a unit to call ${call}` : "New call"} onClose={closeSheet}>
      <Form onSubmit={submit}>
        {unit && <Chips label="Send to" options={optionsOf(TARGETS)} value={order.target} onChange={set("target")} />}
        {!call && <Place order={order} set={set} />}
        {!unit && (
          <Select
            label="Unit"
            options={unitChoices()}
            value={order.unit}
            onChange={set("unit")}
            none={call ? undefined : "None yet: leave it pending"}
          />
        )}
        {chosen && chosen.status !== "available" && (
          <Notice tone="warn">
            {chosen.id} is {STATUSES[chosen.status].toLowerCase()}. It keeps that status until its crew moves on.
          </Notice>
        )}
        {chosen && (
          <Field
            label="ETA in minutes"
            inputMode="numeric"
            value={order.eta}
            onInput={set("eta")}
            hint="Optional"
            error={faults.eta}
          />
        )}
        {chosen && toCall(order) && (
          <Check checked={order.triage} onChange={set("triage")}>
            To triage the patient
          </Check>
        )}
        <Button kind="primary" submit disabled={Boolean(faults.number ?? faults.eta)}>
          {chosen || call ? "Send assignment" : "Save call"}
        </Button>
      </Form>
    </Sheet>
  );
}
