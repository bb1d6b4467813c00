import { ChevronRight, UserCheck } from "lucide-preact";
import { href } from "../../app/route";
import { state } from "../../app/state";
import { Badge, count, Elapsed, List, Notice, Row, Screen } from "../../ui";
import type { Hospital, UnitAtHospital } from "../../wire/state";
import { AlertBadge } from "../level/summary";
import { myHospital } from "../outstanding";
import { Quiet, Section } from "../parts/section";
import { unitWait } from "../parts/waits";
import { DiversionBadge } from "./diversion";
import { proposalsAt } from "./proposals";

const firstArrival = ({ units }: Hospital) => Date.parse(units[0]?.since ?? state().server_time);

export const busiestFirst = (): Hospital[] =>
  state().hospitals.toSorted(
    (a, b) => b.units.length - a.units.length || firstArrival(a) - firstArrival(b) || a.name.localeCompare(b.name),
  );

export const crowdAt = ({ units, inbound, waiting }: Hospital): string =>
  `${count(units.length, "unit")} here · ${inbound.length} inbound · ${count(waiting, "patient")} waiting`;

function Tile({ unit }: { unit: UnitAtHospital }) {
  const { tone, label } = unitWait(unit);
  const load = unit.status === "available" ? "Available" : unit.holding > 1 && `Holds ${unit.holding}`;
  return (
    <li class={`tone-${tone}`}>
      <strong>{unit.id}</strong> <Elapsed since={unit.since} />{" "}
      <small>{[label, load].filter(Boolean).join(" · ")}</small>
    </li>
  );
}

export const Prompts = ({ hospital }: { hospital: Hospital }) => (
  <>
    {hospital.prompts.map((prompt) => (
      <Notice key={prompt} tone="warn">
        {prompt}
      </Notice>
    ))}
  </>
);

/** One hospital's units with their running clocks, longest wait first. */
export function HospitalCard({ hospital }: { hospital: Hospital }) {
  const frees = proposalsAt(hospital.id).reduce((sum, proposal) => sum + proposal.frees, 0);
  return (
    <article class="card" aria-label={hospital.name}>
      <a class="board-link" href={href("bay", hospital.id)}>
        <div class="grow">
          <h3>{hospital.name}</h3>
          <p class="muted small">{crowdAt(hospital)}</p>
        </div>
        <ChevronRight size={20} aria-hidden />
      </a>
      <div class="board-marks">
        <DiversionBadge hospital={hospital} />
        {frees > 0 && <Badge tone="ok">Handoffs can free {frees}</Badge>}
        {hospital.present.map(({ id, name }) => (
          <Badge key={id} tone="info" icon={UserCheck}>
            {name} is here
          </Badge>
        ))}
      </div>
      <ul class="board-tiles">
        {hospital.units.map((unit) => (
          <Tile key={unit.id} unit={unit} />
        ))}
      </ul>
      <Prompts hospital={hospital} />
    </article>
  );
}

export function Hospitals() {
  const mine = myHospital();
  const all = busiestFirst().sort((a, b) => Number(b === mine) - Number(a === mine));
  const busy = all.filter((hospital) => hospital === mine || hospital.units.length > 0);
  const clear = all.filter((hospital) => !busy.includes(hospital));
  return (
    <Screen title="Hospitals" aside={<AlertBadge />} wide>
      {all.length === 0 && <Quiet>No hospital is on the roster yet.</Quiet>}
      <div class="board-queues">
        {busy.map((hospital) => (
          <HospitalCard key={hospital.id} hospital={hospital} />
        ))}
      </div>
      {clear.length > 0 && (
        <Section title="No unit waiting">
          <List>
            {clear.map((hospital) => (
              <Row
                key={hospital.id}
                title={hospital.name}
                detail={
                  <span class="board-marks">
                    {hospital.inbound.length > 0 && <Badge tone="info">{hospital.inbound.length} inbound</Badge>}
                    <DiversionBadge hospital={hospital} />
                  </span>
                }
                href={href("bay", hospital.id)}
              />
            ))}
          </List>
        </Section>
      )}
    </Screen>
  );
}
