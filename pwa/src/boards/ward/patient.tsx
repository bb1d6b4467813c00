import { Check } from "lucide-preact";
import { clockTime } from "../../display";
import { patientLabel } from "../../display/options";
import { TransferSheet } from "../../patient/transfer";
import { ShortFormView } from "../../patient/view";
import { ageOf, patientName, RESUSCITATION, SEXES } from "../../rules/form/fields";
import { byId } from "../../rules/lists";
import { usePatientText } from "../../session/patient-text";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Notice, Sheet } from "../../ui";
import type { ShortForm } from "../../wire/form";
import type { Patient } from "../../wire/state";
import { closeSheet, openSheet } from "../parts/sheets";
import { PatientMarks } from "../parts/waits";
import { PdfButton } from "../patients/pdf";

/** What a charge nurse needs to choose a bed. */
function Headline({ form }: { form: ShortForm }) {
  const facts = [
    ageOf(form),
    form.sex && SEXES[form.sex],
    form.priority && `Priority ${form.priority}`,
    form.allergies && `Allergies: ${form.allergies}`,
    form.resuscitation && form.resuscitation !== "full" && `Resuscitation: ${RESUSCITATION[form.resuscitation]}`,
  ];
  return (
    <div dir="auto">
      <strong>{form.chief_complaint}</strong>
      <p class="small">{facts.filter(Boolean).join(" · ")}</p>
    </div>
  );
}

/** The patient is looked up again, so that a form that changes while it is open is shown as changed. */
function FormSheet({ patient }: { patient: Patient }) {
  const latest = byId(state().patients, patient.id) ?? patient;
  return (
    <Sheet title="Short form" onClose={closeSheet}>
      <ShortFormView patient={latest} />
      <PdfButton patient={latest} />
    </Sheet>
  );
}

/** Transfer is offered for an inbound patient too, since the crew's arrival may still be in its outbox. */
export function PatientCard({ patient, hospital }: { patient: Patient; hospital: string }) {
  const { form } = usePatientText(patient);
  const name = patientName(form) ?? patientLabel(patient);
  const confirm = () =>
    save(
      "patient.transferred",
      { patient: patient.id, hospital },
      { toast: `Transfer of care saved: ${patient.unit}'s patient` },
    );
  const sign = () => openSheet(<TransferSheet patient={patient} hospital={hospital} onClose={closeSheet} />);
  return (
    <article class={patient.worse_at ? "card accented tone-danger" : "card"} aria-label={name}>
      {patient.worse_at && (
        <Notice tone="danger" title={`Marked worse at ${clockTime(patient.worse_at)}`}>
          The crew says that this patient now needs ALS care.
        </Notice>
      )}
      <div>
        <h3 class="board-name" dir="auto">
          {name}
        </h3>
        <p class="muted small">
          {patient.arrived_at ? "Here" : "On the way"} with {patient.holder}
        </p>
      </div>
      <PatientMarks patient={patient} />
      {form && <Headline form={form} />}
      <div class="stack tight ward-actions">
        <Button kind={patient.arrived_at ? "primary" : "plain"} icon={Check} onClick={confirm}>
          Confirm transfer of care
        </Button>
        <div class="spread">
          <Button kind="quiet" onClick={sign}>
            Add name or time
          </Button>
          {patient.form_rev && (
            <Button kind="quiet" onClick={() => openSheet(<FormSheet patient={patient} />)}>
              Short form
            </Button>
          )}
        </div>
      </div>
    </article>
  );
}
