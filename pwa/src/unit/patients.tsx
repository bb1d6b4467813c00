import { ChevronRight, FilePen, HeartPulse, Printer } from "lucide-preact";
import { clockTime, count, duration, msSince, waitTone } from "../display";
import { ageOf } from "../rules/form/fields";
import { earlier } from "../rules/instants";
import { hospitalOf } from "../rules/units";
import { hasDraft } from "../session/drafts";
import { patientText } from "../session/patient-text";
import { href } from "../session/route";
import { save } from "../session/save";
import { savedRecords, state } from "../session/state";
import { Badge, Button, Card, Notice } from "../ui";
import type { Patient } from "../wire/state";
import { heldBy, levelReached, nameOf, type UnitProps } from ".";

export const transfer = (patient: Patient, hospital: string) =>
  save("patient.transferred", { patient: patient.id, hospital }, { toast: "Saved: transfer of care" });

/** Once care is transferred, only this phone's own patients of the present level are still asked for. */
export function owesForm({ id, form_rev, transferred_at }: Patient): boolean {
  const { plan, level } = state();
  if (form_rev || !levelReached(plan.short_form.from_level)) return false;
  const own = savedRecords.value.some(({ record: { data } }) => "patient" in data && data.patient === id);
  return !transferred_at || (own && !earlier(transferred_at, level.since));
}

function Wait({ since }: { since: string }) {
  const { plan } = state();
  const waited = msSince(since);

  return <Badge tone={waitTone(plan, waited)}>Waiting {duration(waited)}</Badge>;
}

export function PatientBadges({ patient }: { patient: Patient }) {
  return (
    <span class="cluster">
      <Badge tone={patient.care === "als" ? "danger" : "info"}>{patient.care.toUpperCase()}</Badge>
      {patient.worse_at && <Badge tone="danger">Worse at {clockTime(patient.worse_at)}</Badge>}
      {patient.transferred_at && <Badge tone="ok">Transferred {clockTime(patient.transferred_at)}</Badge>}
      {!patient.transferred_at && patient.arrived_at && <Wait since={patient.arrived_at} />}
      {patient.holder && patient.holder !== state().me.unit && <Badge>With {patient.holder}</Badge>}
      {owesForm(patient) && (
        <Badge tone="warn">{hasDraft(patient.id) ? "Draft not saved as a form" : "Short form needed"}</Badge>
      )}
    </span>
  );
}

export function Contested({ patient }: { patient: Patient }) {
  if (patient.contested_by.length === 0 || !patient.holder) return null;
  return (
    <Notice tone="danger" title="Two crews have this patient">
      {[patient.holder, ...patient.contested_by].join(" and ")} each recorded taking them. Stay with the patient until
      the duty officer settles it.
    </Notice>
  );
}

export function FormButton({ patient }: { patient: Patient }) {
  if (patient.form_rev)
    return (
      <Button icon={Printer} href={href("sheet", patient.id)}>
        Print form
      </Button>
    );
  return (
    <Button icon={FilePen} href={href("form", patient.id)}>
      Short form
    </Button>
  );
}

export function WorseButton({ patient }: { patient: Patient }) {
  if (patient.worse_at) return null;
  const worse = () => save("patient.worsened", { patient: patient.id }, { toast: "Saved: worse. Tell the nurse now." });
  return (
    <Button kind="danger" icon={HeartPulse} onClick={worse}>
      Mark worse
    </Button>
  );
}

function PatientCard({ patient, transferAt }: { patient: Patient; transferAt?: string }) {
  const { form } = patientText(patient);
  const name = nameOf(patient);
  return (
    <Card tone={patient.worse_at ? "danger" : undefined}>
      <a class="row crew-patient" href={href("patient", patient.id)}>
        <span class="grow stack tight">
          <h2 class="crew-heading">{name}</h2>
          {form && <span class="muted small">{[ageOf(form), form.chief_complaint].filter(Boolean).join(" · ")}</span>}
          <PatientBadges patient={patient} />
        </span>
        <ChevronRight size={18} aria-hidden />
      </a>
      <Contested patient={patient} />
      <div class="pair">
        <FormButton patient={patient} />
        <WorseButton patient={patient} />
      </div>
      {transferAt && (
        <Button label={`Transfer this patient: ${name}`} onClick={() => transfer(patient, transferAt)}>
          Transfer this patient
        </Button>
      )}
    </Card>
  );
}

export function HeldPatients({ unit }: UnitProps) {
  const held = heldBy(unit);
  const unnamed = state().handoffs.filter(
    (each) => each.to_unit === unit.id && each.state === "accepted" && each.unnamed && !each.patients.length,
  );
  return (
    <>
      {held.map((patient) => (
        <PatientCard key={patient.id} patient={patient} transferAt={held.length > 1 ? hospitalOf(unit) : undefined} />
      ))}
      {unnamed.map(({ id, from_unit, unnamed = 0, since }) => (
        <Notice key={id} tone="warn" title={`You hold ${count(unnamed, "patient")} from ${from_unit}`}>
          Taken at {clockTime(since)} by typed code. They show here once both phones have had a signal. Until then use
          the paper form, and note the time of transfer.
        </Notice>
      ))}
    </>
  );
}
