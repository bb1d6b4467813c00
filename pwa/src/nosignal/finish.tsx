import { QrCode } from "lucide-preact";
import { useState } from "preact/hooks";
import { StopSheet } from "../display/stop-sheet";
import { state } from "../session/state";
import { clock } from "../session/time";
import { instant } from "../sync/clock";
import { Button, Card, Form, Notice, Screen } from "../ui";
import { OfficerField } from "../unit/officer-field";
import type { HandoffTerms } from "../wire/records";
import type { Keys } from "./key";
import type { Message } from "./message";
import { saveGiven } from "./offered";
import { Reader } from "./reader";
import { approver, UNAPPROVED } from "./stops";
import { ACCEPTANCE_LENGTH, acceptedBy } from "./typed";

export interface GiveProps {
  keys: Keys;
  terms: HandoffTerms;
  onDone: () => void;
}

const NOT_SAVED = "The code is right, but it could not be saved. Try again.";

/** A typed acceptance code has no room for the officer's name. */
function AskOfficer({ terms, onDone }: { terms: HandoffTerms; onDone: () => void }) {
  const [officer, setOfficer] = useState("");
  const [stopped, setStopped] = useState(false);
  const approved_by_radio = officer.trim();
  const finish = async () => {
    if (!approved_by_radio) setStopped(true);
    else if (await saveGiven({ ...terms, approved_by_radio })) onDone();
  };
  return (
    <Card>
      <Notice tone="ok" title={`${terms.to_unit} has accepted`} />
      <Form onSubmit={finish}>
        <OfficerField value={officer} onInput={setOfficer} />
        <Button kind="primary" submit>
          Finish handoff
        </Button>
      </Form>
      {stopped && (
        <StopSheet
          title="No officer named"
          reasons={[UNAPPROVED]}
          fact={() => ({ kind: "handoff.given", data: terms })}
          onClose={() => setStopped(false)}
          onSaved={onDone}
        />
      )}
    </Card>
  );
}

/** The giver's second step. The code says who took the patients, which may not be the crew that was chosen. */
export function Finish({ keys, terms, onDone, onBack }: GiveProps & { onBack: () => void }) {
  const [taker, setTaker] = useState<string>();
  const wrong = `That is not the acceptance code for this handoff. Check it on ${terms.to_unit}'s phone.`;
  const give = async (...given: Parameters<typeof saveGiven>) =>
    (await saveGiven(...given)) ? void onDone() : NOT_SAVED;
  const onMessage = async (message: Message) => {
    if (message.kind !== "acceptance" || message.handoff !== terms.handoff) return wrong;
    const { to_unit, approved_by_radio } = message;
    // Never later than this phone's clock, or the handoff would sort after the clear that follows it.
    return give({ ...terms, to_unit, approved_by_radio }, instant(Math.min(Date.parse(message.at), clock.now())));
  };
  const onCode = async (code: string) => {
    const unit = await acceptedBy(keys, code, terms.handoff, [
      terms.to_unit,
      ...state().roster.units.map(({ id }) => id),
    ]);
    if (unit === terms.to_unit && approver(terms.handoff)) return give(terms);
    setTaker(unit);
    return unit ? undefined : wrong;
  };
  return (
    <Screen title={`Get ${terms.to_unit}'s code`} subtitle={<p class="muted small">Step 2 of 2</p>} back="#/">
      {taker ? (
        <AskOfficer terms={{ ...terms, to_unit: taker }} onDone={onDone} />
      ) : (
        <>
          <p class="small">Their phone shows it once they accept. Stay with your patient until you have it.</p>
          <Reader keys={keys} label="Acceptance code" length={ACCEPTANCE_LENGTH} {...{ onMessage, onCode }} />
          <Button kind="quiet" icon={QrCode} onClick={onBack}>
            Show my code again
          </Button>
        </>
      )}
    </Screen>
  );
}
