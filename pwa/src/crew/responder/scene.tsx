import { Ambulance, DoorOpen, Lightbulb, Siren, Split } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { byId } from "../../rules/lists";
import { isPriorityOne } from "../../rules/responders";
import { type Entry, save, saveAll } from "../../session/save";
import { live, state } from "../../session/state";
import { Button, Field, Form, List, Notice, Row, Sheet } from "../../ui";
import type { UnitProps } from "../../unit";
import type { Incident } from "../../wire/state";
import type { Acuity } from "../../wire/terms";
import { AcuityChips } from "./guide";

type SheetProps = UnitProps & { incident: string; onClose: () => void };

export const mayLeave = (): boolean => state().plan.first_responders.may_leave || state().drill;

function UseRadio() {
  return live.value ? null : (
    <Notice tone="warn">You have no signal, so dispatch will not see this yet. Say it by radio too.</Notice>
  );
}

function Incoming({ call }: { call: Incident }) {
  const coming = call.units.filter(({ transport }) => transport);
  const words = coming.map(({ id, arrived, eta }) =>
    arrived ? `${id} is on scene.` : `${id} is coming${eta ? `, due ${clockTime(eta)}` : ""}.`,
  );
  const text = words.join(" ") || "No ambulance is assigned yet.";
  if (!call.reassigned)
    return (
      <Notice tone="neutral" icon={Ambulance}>
        {text}
      </Notice>
    );
  return (
    <Notice
      tone="danger"
      title={`${call.reassigned.unit} was sent to another call at ${clockTime(call.reassigned.at)}`}
    >
      {text} For a level 1 or 2 patient, request Priority 1.
    </Notice>
  );
}

function PrioritySheet({ unit, incident, onClose }: SheetProps) {
  const [acuity, setAcuity] = useState<Acuity>();
  const [stopped, setStopped] = useState(false);
  const request = (level: Acuity): Entry => ({
    kind: "responder.priority_requested",
    data: { unit: unit.id, incident, acuity: level },
  });
  const send = async () => {
    if (!acuity || !isPriorityOne(acuity)) setStopped(true);
    else if (await saveAll([request(acuity)], "Saved: Priority 1 request")) onClose();
  };
  if (acuity && stopped) {
    return (
      <StopSheet
        title="Not a Priority 1 patient"
        reasons={["Priority 1 is for a level 1 or 2 patient."]}
        fact={() => request(acuity)}
        onClose={onClose}
      />
    );
  }
  return (
    <Sheet title="Request Priority 1" onClose={onClose}>
      <p>Asks dispatch to keep the ambulance coming to you.</p>
      <AcuityChips value={acuity} onChange={setAcuity} />
      <UseRadio />
      <Button kind="primary" disabled={!acuity} onClick={send}>
        Send request
      </Button>
    </Sheet>
  );
}

function SuggestionSheet({ unit, incident, onClose }: SheetProps) {
  const [resource, setResource] = useState("");
  const send = async () => {
    if (
      await save(
        "responder.suggested",
        { unit: unit.id, incident, resource: resource.trim() },
        { toast: "Saved: suggestion" },
      )
    )
      onClose();
  };
  return (
    <Sheet title="Suggest another resource" onClose={onClose}>
      <Form onSubmit={send}>
        <Field
          label="Resource"
          value={resource}
          onInput={setResource}
          maxLength={64}
          hint="A unit or agency that could transport. No patient details."
        />
        <UseRadio />
        <Button kind="primary" submit disabled={!resource.trim()}>
          Send suggestion
        </Button>
      </Form>
    </Sheet>
  );
}

/** What a unit that does not transport can do on a call. */
export function ResponderCard({ unit }: UnitProps) {
  const [open, setOpen] = useState<"priority" | "suggestion">();
  const { incident, status } = unit;
  if (!incident) return null;
  const call = byId(state().incidents, incident);
  const atScene = status === "on_scene";
  const sheet = { unit, incident, onClose: () => setOpen(undefined) };
  const asked = call?.priority_request;
  return (
    <>
      {call && <Incoming call={call} />}
      <List>
        {atScene && (
          <Row
            icon={Siren}
            title="Request Priority 1"
            detail={asked && `Requested ${clockTime(asked.at)} for a level ${asked.acuity} patient`}
            onClick={() => setOpen("priority")}
          />
        )}
        {atScene && mayLeave() && <Row icon={DoorOpen} title="Leave for another call" href="#/leave" />}
        {(status === "dispatched" || status === "en_route") && (
          <Row icon={Split} title="Divert to another call" href="#/divert" />
        )}
        <Row
          icon={Lightbulb}
          title="Suggest another resource"
          detail={call?.suggestion && `Suggested: ${call.suggestion.resource}`}
          onClick={() => setOpen("suggestion")}
        />
      </List>
      {open === "priority" && <PrioritySheet {...sheet} />}
      {open === "suggestion" && <SuggestionSheet {...sheet} />}
    </>
  );
}
