import { ChevronRight, TriangleAlert, UserCheck } from "lucide-preact";
import { href } from "../../app/route";
import { state } from "../../app/state";
import { Badge, Elapsed, List, Row, Screen } from "../../ui";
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

export const Tiles = ({ units }: { units: UnitAtHospital[] }) => (
  <ul class="board-tiles">
    {units.map((unit) => (
      <Tile key={unit.id} unit={unit} />
    ))}
  </ul>
);

/** One hospital's units with their running clocks, longest wait first. */
export function HospitalCard({ hospital }: { hospital: Hospital }) {
  const frees = proposalsAt(hospital.id).reduce((sum, proposal) => sum + proposal.frees, 0);
  return (
    <article class="card" style={{ "--units": hospital.units.length }} aria-label={hospital.name}>
      <a class="board-link" href={href("bay", hospital.id)}>
        <div class="grow board-marks">
          <h3>{hospital.name}</h3>
          <DiversionBadge hospital={hospital} />
          {hospital.inbound.length > 0 && <Badge>{hospital.inbound.length} inbound</Badge>}
          {frees > 0 && <Badge tone="ok">Handoffs can free {frees}</Badge>}
          {hospital.present.map(({ id, name }) => (
            <Badge key={id} tone="info" icon={UserCheck}>
              {name} is here
            </Badge>
          ))}
        </div>
        <ChevronRight size={20} aria-hidden />
      </a>
      <Tiles units={hospital.units} />
      {hospital.prompts.map((prompt) => (
        <p key={prompt} class="board-prompt tone-warn">
          <TriangleAlert size={16} aria-hidden /> {prompt}
        </p>
      ))}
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
      {busy.length > 0 && <h2 class="unseen">Queues</h2>}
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
