import { useState } from "preact/hooks";
import { determinantWords } from "../../display";
import { hospitalOptions } from "../../display/options";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Button, Chips, Field, Form, type Option, optionsOf, Sheet } from "../../ui";
import { currentAdvice, pendingCalls } from "../dispatch/advice";
import { assignmentEntry, callAssignmentEntry } from "../dispatch/assignments";
import { AdviceNote } from "../dispatch/choose";
import { isFaulty } from "../dispatch/draft";
import { NewCallFields } from "../dispatch/fields";
import { useNewCall } from "../dispatch/new-call";
import { useSendQuestions } from "../dispatch/send-questions";
import { useDeskAdvice } from "../parts/advice";
import { openCalls } from "../parts/outstanding";
import { Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../parts/sheets";

const TARGETS = { open: "Existing call", new: "New call", post: "Post", hospital: "Hospital" };

type Target = keyof typeof TARGETS;

const callChoices = (): Option<string>[] =>
  openCalls().map(({ id, determinant, pending }) => ({
    value: id,
    label: [id, determinantWords(determinant), pending ? "pending" : "has a unit"].filter(Boolean).join(" · "),
  }));

function Place({ target, value, set }: { target: Target; value: string; set: (value: string) => void }) {
  if (target === "open") return <Select label="Call" options={callChoices()} value={value} onChange={set} />;
  if (target === "hospital")
    return <Select label="Hospital" options={hospitalOptions()} value={value} onChange={set} />;
  const hint = "A station or a place to stand by";
  return <Field label="Post" value={value} onInput={set} required maxLength={64} pattern=".*\S.*" hint={hint} />;
}

/** Sends one unit somewhere. The desk's sheet starts from a call instead. */
export function AssignSheet({ unit }: { unit: string }) {
  useDeskAdvice();
  const [target, setTarget] = useState<Target>(pendingCalls().length > 0 ? "open" : "new");
  const [places, setPlaces] = useState({ open: "", new: "", post: "", hospital: "" });
  const place = places[target];
  const fresh = useNewCall();
  const call = target === "open" ? byId(state().incidents, place) : undefined;
  const chosen = state().units.filter(({ id }) => id === unit);
  const { fields, terms, ready } = useSendQuestions(chosen, target === "open" || target === "new" ? place : undefined);
  const submit = async () => {
    if (target === "new")
      return (await fresh.open((incident) => [assignmentEntry(unit, { ...terms, incident })])) && closeSheet();
    const entry =
      target === "open"
        ? callAssignmentEntry(place, currentAdvice(call), unit, terms)
        : assignmentEntry(unit, { ...terms, [target]: place.trim() });
    return saveAndClose([entry], `${unit} assigned`);
  };
  return (
    <Sheet title={`Assign ${unit}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Chips label="Send to" options={optionsOf(TARGETS)} value={target} onChange={setTarget} />
        {target === "new" ? (
          <NewCallFields {...fresh} />
        ) : (
          <Place target={target} value={place} set={(value) => setPlaces({ ...places, [target]: value })} />
        )}
        {call && <AdviceNote call={call} />}
        {fields}
        <Button kind="primary" submit disabled={!ready || (target === "new" && isFaulty(fresh.faults))}>
          Send assignment
        </Button>
      </Form>
    </Sheet>
  );
}
