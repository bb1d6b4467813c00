import { useState } from "preact/hooks";
import { type Entry, saveAll } from "../../app/save";
import { keepText, textOf } from "../../app/texts";
import { Button, Form, Sheet } from "../../ui";
import type { Incident } from "../../wire/state";
import { closeSheet, saveAndClose } from "../sheets";
import { BLANK, type Draft, detailsOf, draftOf, faultsOf, isFaulty, NUMBER_TAKEN, usedBefore } from "./draft";
import { CallFields, type DraftProps, NewCallFields } from "./fields";
import { useCallText } from "./text";

const DRAFT = "new call";

const typed = (): Draft => ({ ...BLANK, ...textOf<Draft>(DRAFT) });

/** The draft is kept as it is typed, so a call half taken survives another screen or a restart. */
export const changeDraft = (fields: Partial<Draft>): void =>
  void keepText(DRAFT, { ...typed(), ...fields }).catch(reportError);

interface NewCall extends DraftProps {
  /** Saves the call, together with any records that `more` makes for its number. */
  open: (more?: (incident: string) => Entry[]) => Promise<boolean>;
}

export function useNewCall(): NewCall {
  const [taken, setTaken] = useState<string>();
  const draft = typed();
  const faults = { ...faultsOf(draft), ...(taken === draft.number && { number: NUMBER_TAKEN }) };
  const open: NewCall["open"] = async (more) => {
    if (await usedBefore(typed())) {
      setTaken(typed().number);
      return false;
    }
    const data = detailsOf(typed());
    const entries: Entry[] = [{ kind: "incident.opened", data }, ...(more?.(data.incident) ?? [])];
    const saved = await saveAll(entries, `Call ${data.incident} opened`);
    if (saved) changeDraft(BLANK);
    return saved !== null;
  };
  return { draft, faults, change: changeDraft, open };
}

export function NewCallForm({ onSaved }: { onSaved: () => void }) {
  const call = useNewCall();
  // Enter pressed twice must not open a second, empty call.
  const empty = Object.keys(detailsOf(call.draft, "")).length === 1 && !call.draft.number.trim();
  return (
    <Form onSubmit={async () => (await call.open()) && onSaved()}>
      <NewCallFields {...call} />
      <Button kind="primary" submit disabled={empty || isFaulty(call.faults)}>
        {call.draft.transfer ? "Save transfer" : "Save call"}
      </Button>
    </Form>
  );
}

export const NewCallSheet = () => (
  <Sheet title="New call" onClose={closeSheet}>
    <NewCallForm onSaved={closeSheet} />
  </Sheet>
);

/** Only what was changed is sent, so another desk's edit of a different field stands. */
export function EditSheet({ call }: { call: Incident }) {
  const { location = "", phone = "" } = useCallText(call.id);
  const [changes, setChanges] = useState<Partial<Draft>>({});
  const draft = { ...draftOf(call), location, phone, ...changes };
  const faults = faultsOf(draft);
  const sent = call.transfer ? { ...draftOf(call), ...changes } : { ...BLANK, ...changes };
  const submit = () =>
    saveAndClose([{ kind: "incident.updated", data: detailsOf(sent, call.id) }], `Call ${call.id} updated`);
  return (
    <Sheet title={`Edit call ${call.id}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <CallFields draft={draft} faults={faults} change={(more) => setChanges((was) => ({ ...was, ...more }))} />
        {!call.transfer && <p class="muted small">A field left blank keeps what it had.</p>}
        <Button kind="primary" submit disabled={isFaulty(faults) || Object.keys(changes).length === 0}>
          Save changes
        </Button>
      </Form>
    </Sheet>
  );
}
