import { ChevronRight } from "lucide-preact";
import { CorrectionSheet, clockTime, DELAY_REASONS, Elapsed } from "../../display";
import { patientLabel } from "../../display/options";
import { TransferSheet } from "../../patient/transfer";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { savedRecords, state } from "../../session/state";
import { Badge, Button } from "../../ui";
import type { Patient, UnitAtHospital } from "../../wire/state";
import { StatusSheet } from "../fleet/status";
import { shortType } from "../fleet/words";
import { heldBy } from "../parts/outstanding";
import { isOfficer, may } from "../parts/rights";
import { closeSheet, openSheet } from "../parts/sheets";
import { emptySince, PatientMarks, UnitClock, unitWait } from "../parts/waits";
import { beingHandedOff } from "./proposals";
import { StartHandoffSheet } from "./start";

interface Props {
  unit: UnitAtHospital;
  hospital: string;
}

function Held({ patient, hospital }: { patient: Patient; hospital: string }) {
  const transfer = () => openSheet(<TransferSheet patient={patient} hospital={hospital} onClose={closeSheet} />);
  return (
    <div class="board-held">
      <a class="board-link" href={href("patients", patient.id)}>
        <span class="grow stack tight">
          {patientLabel(patient)}
          <PatientMarks patient={patient} />
        </span>
        <ChevronRight size={18} aria-hidden />
      </a>
      {patient.arrived_at && may("patient.transferred") && <Button onClick={transfer}>Transfer of care</Button>}
    </div>
  );
}

/** Only its author or an officer may correct a record. */
function CorrectArrival({ unit: { id, since, status } }: { unit: UnitAtHospital }) {
  const record = byId(state().units, id)?.record;
  if (!record || status !== "at_hospital") return null;
  if (!isOfficer() && !savedRecords.value.some((each) => each.record.id === record)) return null;
  const sheet = <CorrectionSheet record={record} title={`${id} arrived`} at={since} onClose={closeSheet} />;
  return <Button onClick={() => openSheet(sheet)}>Correct arrival</Button>;
}

const cardId = (unit: string) => `bay-unit-${encodeURIComponent(unit)}`;

/** On a phone, a unit's card may be several screens below its tile. */
export function showUnit(unit: string): void {
  const card = document.getElementById(cardId(unit));
  card?.scrollIntoView();
  card?.focus({ preventScroll: true });
}

function Load({ unit }: { unit: UnitAtHospital }) {
  const { status, delay, holding, free } = unit;
  const empty = emptySince(unit);
  const room = state().plan.handoff ? ` · room for ${free}` : "";
  return (
    <div class="board-marks">
      {status === "available" && <Badge tone="ok">Available, still here</Badge>}
      {empty ? (
        <Badge tone="ok">No patient since {clockTime(empty)}</Badge>
      ) : (
        <Badge>{`Holds ${holding}${room}`}</Badge>
      )}
      {delay && <Badge>Delay: {DELAY_REASONS[delay].toLowerCase()}</Badge>}
    </div>
  );
}

export function UnitHere({ unit, hospital }: Props) {
  const { id, type, since } = unit;
  const { tone } = unitWait(unit);
  const handoffs = state().plan.handoff !== null;
  return (
    <article
      class={tone === "neutral" ? "card" : `card accented tone-${tone}`}
      id={cardId(id)}
      tabIndex={-1}
      aria-label={id}
    >
      <div class="spread">
        <div class="grow">
          <h3 class="board-name">{id}</h3>
          <p class="muted small">
            {shortType(type)} · arrived {clockTime(since)}
          </p>
        </div>
        <UnitClock unit={unit} />
      </div>
      <Load unit={unit} />
      {heldBy(id).map((patient) => (
        <Held key={patient.id} patient={patient} hospital={hospital} />
      ))}
      <div class="board-actions">
        {handoffs && heldBy(id).some((patient) => !beingHandedOff(patient.id)) && may("handoff.requested") && (
          <Button onClick={() => openSheet(<StartHandoffSheet hospital={hospital} from={id} />)}>Hand off</Button>
        )}
        <Button
          kind={emptySince(unit) ? "primary" : "plain"}
          onClick={() => openSheet(<StatusSheet id={id} step="clear" />)}
        >
          Clear
        </Button>
        <CorrectArrival unit={unit} />
      </div>
    </article>
  );
}

export function UnitInbound({ unit, hospital }: Props) {
  return (
    <article class="card" aria-label={unit.id}>
      <div class="spread">
        <div class="grow">
          <h3 class="board-name">{unit.id}</h3>
          <p class="muted small">
            On the way for <Elapsed since={unit.since} />
          </p>
        </div>
        <Button onClick={() => openSheet(<StatusSheet id={unit.id} step="arrival" />)}>Arrived</Button>
      </div>
      {heldBy(unit.id).map((patient) => (
        <Held key={patient.id} patient={patient} hospital={hospital} />
      ))}
    </article>
  );
}
