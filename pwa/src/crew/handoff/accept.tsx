import { Check, Radio } from "lucide-preact";
import { useState } from "preact/hooks";
import { count } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { termsOf } from "../../rules/handoffs";
import { acceptanceStops } from "../../rules/stops";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Form, Sheet } from "../../ui";
import type { UnitProps } from "../../unit";
import { stopWords } from "../../unit/handoff-stops";
import { OfficerField } from "../../unit/officer-field";
import type { Handoff } from "../../wire/state";

/** Takes the patients: in one tap once approved, or else by naming the officer who approved by radio. */
export function Accept({ unit, handoff, approved }: UnitProps & { handoff: Handoff; approved: boolean }) {
  const [asking, setAsking] = useState(false);
  const [officer, setOfficer] = useState("");
  const [stops, setStops] = useState<string[]>([]);
  const data = { ...termsOf(handoff), approved_by_radio: officer.trim() || undefined };
  const accept = async () => {
    const reasons = acceptanceStops(state(), unit, data, approved).map((stop) => stopWords(stop));
    if (reasons.length === 0)
      return save("handoff.accepted", data, { toast: `Saved: you took ${count(handoff.patients.length, "patient")}` });
    setAsking(false);
    return setStops(reasons);
  };
  return (
    <>
      {approved ? (
        <Button kind="primary" icon={Check} onClick={accept}>
          Accept
        </Button>
      ) : (
        <Button icon={Radio} onClick={() => setAsking(true)}>
          Approved by radio
        </Button>
      )}
      {asking && (
        <Sheet title={`Take over from ${handoff.from_unit}`} onClose={() => setAsking(false)}>
          <Form onSubmit={accept}>
            <OfficerField value={officer} onInput={setOfficer} />
            <Button kind="primary" submit>
              Accept
            </Button>
          </Form>
        </Sheet>
      )}
      {stops.length > 0 && (
        <StopSheet
          title="Cannot accept"
          reasons={stops}
          fact={() => ({ kind: "handoff.accepted", data })}
          onClose={() => setStops([])}
        />
      )}
    </>
  );
}
