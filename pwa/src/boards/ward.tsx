import { Check, Hospital } from "lucide-preact";
import { usePatientText } from "../app/patients";
import { save } from "../app/save";
import { state } from "../app/state";
import { byId } from "../overlay/effect";
import { ageOf, patientName, RESUSCITATION, SEXES } from "../patient/fields";
import { TransferSheet } from "../patient/transfer";
import { ShortFormView } from "../patient/view";
import { Badge, Button, clockTime, Empty, levelTone, Notice, Screen } from "../ui";
import type { ShortForm } from "../wire/form";
import type { Patient } from "../wire/state";
import { Diversion, DiversionBadge } from "./bay/diversion";
import { AlertBadge } from "./level/summary";
import { inCare } from "./outstanding";
import { Quiet, Section } from "./parts/section";
import { PatientMarks, patientLabel } from "./parts/waits";
import { PdfButton } from "./patients/pdf";
import { closeSheet, openSheet } from "./sheets";
import { DueTasks } from "./tasks/due";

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

/** Transfer is offered for an inbound patient too, since the crew's arrival may still be in its outbox. */
function PatientCard({ patient, hospital }: { patient: Patient; hospital: string }) {
  const { form } = usePatientText(patient);
  const name = patientName(form) ?? patientLabel(patient);
  const confirm = () =>
    save("patient.transferred", { patient: patient.id, hospital }, { toast: "Transfer of care saved" });
  const sign = () => openSheet(<TransferSheet patient={patient} hospital={hospital} onClose={closeSheet} />);
  return (
    <article class={patient.worse_at ? "card accented tone-danger" : "card"} aria-label={name}>
      {patient.worse_at && (
        <Notice tone="danger" title={`Marked worse at ${clockTime(patient.worse_at)}`}>
          The crew says that this patient now needs ALS care.
        </Notice>
      )}
      <div class="spread">
        <div class="grow">
          <h3 class="board-name" dir="auto">
            {name}
          </h3>
          <p class="muted small">
            {patient.arrived_at ? "Here" : "On the way"} with {patient.holder}
          </p>
        </div>
        <PdfButton patient={patient} />
      </div>
      <PatientMarks patient={patient} />
      {form && <Headline form={form} />}
      <div class="board-actions">
        <Button kind={patient.arrived_at ? "primary" : "plain"} icon={Check} onClick={confirm}>
          Confirm transfer of care
        </Button>
        <Button kind="quiet" onClick={sign}>
          Add name or time
        </Button>
      </div>
      <details class="board-details">
        <summary>Whole short form</summary>
        <ShortFormView patient={patient} />
      </details>
    </article>
  );
}

function Group({ title, patients, hospital }: { title: string; patients: Patient[]; hospital: string }) {
  return (
    <Section title={title} aside={<span class="muted numeric">{patients.length}</span>}>
      {patients.length === 0 && <Quiet>No patient is {title.toLowerCase()}.</Quiet>}
      <div class="board-cards">
        {patients.map((patient) => (
          <PatientCard key={patient.id} patient={patient} hospital={hospital} />
        ))}
      </div>
    </Section>
  );
}

/** The hospital's own view. The server sends this role nothing of any other hospital. */
export default function Ward() {
  const { hospitals, me, level, plan } = state();
  const hospital = byId(hospitals, me.hospital);
  if (!hospital) {
    return (
      <Screen title="Patients">
        <Empty icon={Hospital} title="Your hospital is not on the roster">
          Ask the ambulance service's administrator to check your account.
        </Empty>
      </Screen>
    );
  }
  const worse = inCare().filter((patient) => patient.worse_at);
  const patients = inCare().filter((patient) => !patient.worse_at);
  return (
    <Screen title={hospital.name} wide>
      <DueTasks />
      <div class="board-marks">
        <Badge tone={levelTone(plan, level.id)}>Ambulance service: {level.name}</Badge>
        <AlertBadge />
        <DiversionBadge hospital={hospital} />
      </div>
      {worse.length > 0 && <Group title="Marked worse" patients={worse} hospital={hospital.id} />}
      <div class="board-banner">
        <Diversion hospital={hospital} />
      </div>
      <Group title="Waiting" patients={patients.filter((each) => each.arrived_at)} hospital={hospital.id} />
      <Group title="Inbound" patients={patients.filter((each) => !each.arrived_at)} hospital={hospital.id} />
    </Screen>
  );
}
