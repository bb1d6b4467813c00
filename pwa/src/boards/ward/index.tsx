import { Hospital } from "lucide-preact";
import { levelTone } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Badge, Empty, Screen } from "../../ui";
import type { Patient } from "../../wire/state";
import { Diversion } from "../bay/diversion";
import { AlertBadge } from "../level/summary";
import { inCare } from "../parts/outstanding";
import { Quiet, Section } from "../parts/section";
import { DueTasks } from "../tasks/due";
import { PatientCard } from "./patient";
import "./ward.css";

function Group({ title, patients, hospital }: { title: string; patients: Patient[]; hospital: string }) {
  return (
    <Section title={title} aside={<span class="muted numeric">{patients.length}</span>}>
      {patients.length === 0 && <Quiet>No patient is {title.toLowerCase()}.</Quiet>}
      <div class="board-cards ward-patients">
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
      </div>
      {worse.length > 0 && <Group title="Marked worse" patients={worse} hospital={hospital.id} />}
      <div class="ward-diversion">
        <Diversion hospital={hospital} />
      </div>
      <Group title="Waiting" patients={patients.filter((each) => each.arrived_at)} hospital={hospital.id} />
      <Group title="Inbound" patients={patients.filter((each) => !each.arrived_at)} hospital={hospital.id} />
    </Screen>
  );
}
