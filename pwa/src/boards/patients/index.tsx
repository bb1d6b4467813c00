import { UserRound } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, hospitalName } from "../../display";
import { patientLabel } from "../../display/options";
import { CustodyChain } from "../../patient/chain";
import { PatientDrafts } from "../../patient/nemsis";
import { ShortFormView } from "../../patient/view";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, Card, Empty, Field, Row, Screen } from "../../ui";
import type { Patient } from "../../wire/state";
import { inCare, oldestFirst } from "../parts/outstanding";
import { isOfficer } from "../parts/rights";
import { LongList, Quiet, Section } from "../parts/section";
import { PatientMarks } from "../parts/waits";
import { DisputeCard } from "./dispute";
import { PdfButton } from "./pdf";

function whereIs({ holder, hospital, arrived_at, transferred_at }: Patient): string {
  if (transferred_at) return `Transferred to ${hospitalName(hospital)} at ${clockTime(transferred_at)}`;
  if (!hospital) return `With ${holder}`;
  return `With ${holder} ${arrived_at ? "at" : "on the way to"} ${hospitalName(hospital)}`;
}

function OnePatient({ patient }: { patient: Patient }) {
  const { hospital } = patient;
  return (
    <Screen title={patientLabel(patient)} back={href("patients")} wide>
      <div class="board-split">
        <div class="stack">
          {patient.contested_by.length > 0 && <DisputeCard patient={patient} />}
          <Card title="Custody">
            <p>{whereIs(patient)}</p>
            <PatientMarks patient={patient} />
            <CustodyChain patient={patient} />
            {isOfficer() && <PatientDrafts patient={patient} />}
            {hospital && <Button href={href("bay", hospital)}>Open the hospital bay</Button>}
          </Card>
        </div>
        {isOfficer() ? (
          <Card title="Short form" aside={<PdfButton patient={patient} />}>
            <ShortFormView patient={patient} />
          </Card>
        ) : (
          <Quiet>The short form is open to duty officers, the patient's crews and the hospital.</Quiet>
        )}
      </div>
    </Screen>
  );
}

function Group({ title, patients }: { title: string; patients: Patient[] }) {
  return (
    <Section title={title} aside={<span class="muted numeric">{patients.length}</span>}>
      {patients.length === 0 && <Quiet>None.</Quiet>}
      <LongList items={patients}>
        {(patient) => (
          <Row
            key={patient.id}
            title={patientLabel(patient)}
            detail={
              <>
                {whereIs(patient)} <PatientMarks patient={patient} />
              </>
            }
            href={href("patients", patient.id)}
          />
        )}
      </LongList>
    </Section>
  );
}

function AllPatients() {
  const [search, setSearch] = useState("");
  const wanted = (patient: Patient) =>
    `${patientLabel(patient)} ${whereIs(patient)}`.toLowerCase().includes(search.trim().toLowerCase());
  const transferred = state().patients.filter((patient) => patient.transferred_at && wanted(patient));
  transferred.sort(oldestFirst((patient) => patient.transferred_at ?? "")).reverse();
  return (
    <Screen title="Patients" wide>
      <div class="board-filter">
        <Field label="Find by unit, call or hospital" type="search" value={search} onInput={setSearch} />
      </div>
      <div class="board-split even">
        <Group title="With a crew" patients={inCare().filter(wanted)} />
        <Group title="Transferred lately" patients={transferred} />
      </div>
    </Screen>
  );
}

export function Patients({ id }: { id?: string }) {
  const patient = byId(state().patients, id);
  if (patient) return <OnePatient patient={patient} />;
  if (!id) return <AllPatients />;
  return (
    <Screen title="Patient" back={href("patients")}>
      <Empty icon={UserRound} title="This patient is not on the board">
        A patient leaves it 12 hours after transfer of care.
      </Empty>
    </Screen>
  );
}
