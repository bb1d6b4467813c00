import { useState } from "preact/hooks";
import { type Entry, saveAll } from "../../session/save";
import { storeText, textOf } from "../../session/texts";
import { Button, Form, Sheet } from "../../ui";
import { closeSheet } from "../parts/sheets";
import { BLANK, type Draft, detailsOf, faultsOf, isFaulty, NUMBER_TAKEN, usedBefore } from "./draft";
import { type DraftProps, NewCallFields } from "./fields";

const DRAFT = "new call";

const typed = (): Draft => ({ ...BLANK, ...textOf<Draft>(DRAFT) });

/** The draft is kept as it is typed, so a call half taken survives another screen or a restart. */
export const changeDraft = (fields: Partial<Draft>): void =>
  void storeText(DRAFT, { ...typed(), ...fields }).catch(reportError);

interface NewCall extends DraftProps {
  /** Saves the call, together with any records that `more` makes for its number. */
  open: (more?: (incident: string) => Entry[]) => Promise<boolean>;
}

export function useNewCall(): NewCall {
  const [taken, setTaken] = useState<string>();
  const draft = typed();
  const faults = { ...faultsOf(draft), ...(taken === draft.number && { number: NUMBER_TAKEN }) };
  const open: NewCall["open"] = async (more) => {
    if (await usedBefore(typed().number)) {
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
      <div class="stack calls-send">
        <Button kind="primary" submit disabled={empty || isFaulty(call.faults)}>
          {call.draft.transfer ? "Save transfer" : "Save call"}
        </Button>
      </div>
    </Form>
  );
}

export const NewCallSheet = () => (
  <Sheet title="New call" onClose={closeSheet}>
    <NewCallForm onSaved={closeSheet} />
  </Sheet>
);
