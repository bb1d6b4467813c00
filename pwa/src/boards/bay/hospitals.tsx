import { ChevronRight, TriangleAlert, UserCheck } from "lucide-preact";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Badge, List, Row, Screen } from "../../ui";
import type { Hospital } from "../../wire/state";
import { AlertBadge } from "../level/summary";
import { myHospital } from "../parts/outstanding";
import { Quiet, Section } from "../parts/section";
import { DiversionBadge } from "./diversion";
import { proposalsAt } from "./proposals";
import { Tiles } from "./tiles";

const firstArrival = ({ units }: Hospital) => Date.parse(units[0]?.since ?? state().server_time);

export const busiestFirst = (): Hospital[] =>
  state().hospitals.toSorted(
    (a, b) => b.units.length - a.units.length || firstArrival(a) - firstArrival(b) || a.name.localeCompare(b.name),
  );

/** The plan's prompts for a hospital. They lose their warning tone once an officer or a chief has checked in. */
export function Prompts({ hospital: { prompts, present } }: { hospital: Hospital }) {
  const attended = present.length > 0;
  return (
    <>
      {prompts.map((prompt) => (
        <p key={prompt} class={attended ? "muted small" : "board-prompt tone-warn"}>
          {attended ? "The plan says:" : <TriangleAlert size={16} aria-hidden />} {prompt}
        </p>
      ))}
    </>
  );
}

function Marks({ hospital }: { hospital: Hospital }) {
  const frees = proposalsAt(hospital.id).reduce((sum, proposal) => sum + proposal.frees, 0);
  return (
    <div class="board-marks">
      <DiversionBadge hospital={hospital} />
      {frees > 0 && <Badge tone="ok">Handoffs can free {frees}</Badge>}
      {hospital.inbound.length > 0 && <Badge>{hospital.inbound.length} inbound</Badge>}
      {hospital.present.map(({ id, name }) => (
        <Badge key={id} tone="info" icon={UserCheck}>
          {name} is here
        </Badge>
      ))}
      <Prompts hospital={hospital} />
    </div>
  );
}

/** One hospital's units with their running clocks, longest wait first. */
export function HospitalCard({ hospital }: { hospital: Hospital }) {
  return (
    <article class="card" style={{ "--units": hospital.units.length }} aria-label={hospital.name}>
      <a class="board-link" href={href("bay", hospital.id)}>
        <h3 class="grow">{hospital.name}</h3>
        <ChevronRight size={20} aria-hidden />
      </a>
      <Tiles units={hospital.units} />
      <Marks hospital={hospital} />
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
