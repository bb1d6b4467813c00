import { Check } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { transportLines } from "../../patient/summary";
import { Lines, ShortFormView } from "../../patient/view";
import { answersOf, formOf } from "../../rules/form/answers";
import { draftOf } from "../../session/drafts";
import { usePatientText } from "../../session/patient-text";
import { go } from "../../session/route";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { clock } from "../../session/time";
import { Badge, Button, Card, Screen } from "../../ui";
import type { Patient } from "../../wire/state";
import { faultsOf } from "./faults";
import { Questions } from "./questions";

function showFirstFault(): void {
  const field = document.querySelector(".field-error")?.parentElement;
  field?.scrollIntoView({ block: "center" });
  field?.querySelector<HTMLElement>("input, textarea, button")?.focus({ preventScroll: true });
}

export function FormScreen({ patient }: { patient: Patient }) {
  const { plan, me } = state();
  const { form } = usePatientText(patient);
  const [tries, setTries] = useState(0);
  const { draft, stored, change, discard } = draftOf(
    patient.id,
    answersOf(form ?? { chief_complaint: "", clinician: me.name }),
  );
  useEffect(() => void (tries && showFirstFault()), [tries]);
  // Starting from a blank would replace a form that this phone has not seen.
  if (patient.form_rev && !form && stored === undefined) {
    return (
      <Screen title="Short form" back="#/">
        <Card>
          <ShortFormView patient={patient} />
        </Card>
      </Screen>
    );
  }
  const faults = faultsOf(draft, plan.short_form, clock.now());
  const submit = async () => {
    if (Object.values(faults).some(Boolean)) return setTries(tries + 1);
    const data = { patient: patient.id, form: formOf(draft, plan.short_form) };
    if (!(await save("shortform.completed", data, { toast: "Saved. Leave a copy with the hospital." }))) return;
    go();
    await discard();
  };
  return (
    <Screen
      title="Short form"
      back="#/"
      aside={stored !== undefined && <Badge tone={stored ? "ok" : "neutral"}>{stored ? "Draft kept" : "Draft"}</Badge>}
      dock={
        <Button kind="primary" large icon={Check} onClick={submit}>
          Save short form
        </Button>
      }
    >
      <Questions answers={draft} rules={plan.short_form} faults={tries ? faults : {}} change={change} />
      <Card title="Filled in for you">
        <Lines lines={transportLines(patient)} />
      </Card>
    </Screen>
  );
}
