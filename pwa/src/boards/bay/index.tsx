import { count } from "../../display";
import { isOpen } from "../../rules/handoffs";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Notice, Screen } from "../../ui";
import type { Hospital } from "../../wire/state";
import { AlertBadge } from "../level/summary";
import { inCare } from "../parts/outstanding";
import { may } from "../parts/rights";
import { Quiet, Section } from "../parts/section";
import { Diversion, DiversionBadge } from "./diversion";
import { HandoffCard } from "./handoff";
import { Hospitals, Prompts } from "./hospitals";
import { Proposals } from "./proposals";
import { Tiles } from "./tiles";
import { showUnit, UnitHere, UnitInbound } from "./unit";
import { CheckIn, Liaison } from "./visit";

const crowdAt = ({ units, inbound, waiting }: Hospital): string =>
  `${count(units.length, "unit")} · ${count(waiting, "patient")} · ${inbound.length} inbound`;

function FormsMissing({ hospital }: { hospital: string }) {
  const missing = inCare().filter((each) => each.hospital === hospital && each.arrived_at && !each.form_rev);
  if (missing.length === 0) return null;
  const units = [...new Set(missing.map(({ unit }) => unit))].join(", ");
  return (
    <Notice>
      {count(missing.length, "short form")} missing: {units}.
    </Notice>
  );
}

function Queue({ hospital: { id, units, inbound } }: { hospital: Hospital }) {
  return (
    <div class="stack loose board-bay-queue">
      <Section title="Here, longest wait first">
        {units.length === 0 && <Quiet>No unit is here.</Quiet>}
        <div class="board-cards">
          {units.map((unit) => (
            <UnitHere key={unit.id} unit={unit} hospital={id} />
          ))}
        </div>
      </Section>
      <Section title="Inbound">
        {inbound.length === 0 && <Quiet>No unit is on its way.</Quiet>}
        <div class="board-cards">
          {inbound.map((unit) => (
            <UnitInbound key={unit.id} unit={unit} hospital={id} />
          ))}
        </div>
      </Section>
    </div>
  );
}

function Bay({ hospital }: { hospital: Hospital }) {
  const handoffs = state().handoffs.filter((handoff) => handoff.hospital === hospital.id && isOpen(handoff));
  return (
    <Screen title={hospital.name} subtitle={<p class="muted small">{crowdAt(hospital)}</p>} back={href("bay")} wide>
      <div class="board-bay">
        <div class="stack board-bay-first">
          <div class="board-marks">
            <DiversionBadge hospital={hospital} />
            <AlertBadge />
          </div>
          {may("hospital.visited") && <CheckIn hospital={hospital} />}
          <Prompts hospital={hospital} />
          <div class="card phone-only board-glance">
            <Tiles units={hospital.units} onPick={showUnit} />
          </div>
          <Proposals hospital={hospital.id} />
          {handoffs.map((handoff) => (
            <HandoffCard key={handoff.id} handoff={handoff} />
          ))}
          <FormsMissing hospital={hospital.id} />
        </div>
        <Queue hospital={hospital} />
        <div class="stack">
          <Liaison hospital={hospital} />
          <Diversion hospital={hospital} />
        </div>
      </div>
    </Screen>
  );
}

export function Bays({ id }: { id?: string }) {
  const hospital = byId(state().hospitals, id);
  return hospital ? <Bay hospital={hospital} /> : <Hospitals />;
}
