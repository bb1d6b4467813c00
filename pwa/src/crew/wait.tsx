import { BellRing } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { clockTime, clockTone, count, DELAY_REASONS, Elapsed, hospitalName, inFuture, msSince } from "../display";
import { byId } from "../rules/lists";
import { hospitalOf } from "../rules/units";
import { save } from "../session/save";
import { state } from "../session/state";
import { Badge, Button, Card, Chips, Notice, optionsOf, Sheet } from "../ui";
import { heldBy, type UnitProps } from "../unit";
import type { HospitalClock } from "../wire/plan";
import type { Unit } from "../wire/state";
import type { DelayReason } from "../wire/terms";

/** The latest of the plan's clocks that has run out with its event still to come. */
function dueClock(unit: Unit, arrived: string): HospitalClock | undefined {
  const outstanding = { transfer: heldBy(unit).length > 0, available: unit.status === "at_hospital", clear: true };
  return state().plan.clocks.findLast(
    ({ minutes, until }) => outstanding[until] && msSince(arrived) >= minutes * 60_000,
  );
}

/** Vibrates when a reminder comes while the screen is open. */
function useBuzz(reminder: string | undefined): void {
  const known = useRef(reminder);
  useEffect(() => {
    const fresh = reminder !== undefined && reminder !== known.current;
    if (fresh && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
    known.current = reminder;
  }, [reminder]);
}

function Reminder({ unit, arrived }: UnitProps & { arrived: string }) {
  const due = dueClock(unit, arrived);
  useBuzz(due?.label);
  return (
    <div aria-live="polite" class="crew-reminder">
      {due && (
        <Notice tone={clockTone(state().plan, due)} icon={BellRing} title={due.label}>
          {due.reminder}
        </Notice>
      )}
    </div>
  );
}

function Delay({ unit }: UnitProps) {
  const [asking, setAsking] = useState(false);
  const give = async (reason: DelayReason) => {
    if (await save("unit.delayed", { unit: unit.id, reason }, { toast: "Saved: delay reason" })) setAsking(false);
  };
  return (
    <>
      <Button onClick={() => setAsking(true)}>
        {unit.delay ? `Delay: ${DELAY_REASONS[unit.delay].toLowerCase()}` : "Delay reason"}
      </Button>
      {asking && (
        <Sheet title="Why are you delayed?" onClose={() => setAsking(false)}>
          <Chips
            label="Dispatch and the duty officer see this"
            options={optionsOf(DELAY_REASONS)}
            value={unit.delay}
            onChange={give}
          />
        </Sheet>
      )}
    </>
  );
}

function Inbound({ unit }: UnitProps) {
  const hospital = byId(state().hospitals, unit.hospital);
  return (
    <Card>
      <div class="spread">
        <div class="grow">
          <h2 class="crew-heading">To {hospitalName(unit.hospital)}</h2>
          <p class="muted small">
            {count(hospital?.units.length ?? 0, "unit")} there
            {hospital?.waiting_since && (
              <>
                , longest wait <Elapsed since={hospital.waiting_since} />
              </>
            )}
          </p>
          {inFuture(hospital?.diversion_until) && <Badge tone="danger">On diversion</Badge>}
        </div>
        <Button href="#/destination" label="Change hospital">
          Change
        </Button>
      </div>
    </Card>
  );
}

/** The hospital that the unit is driving to or waiting at. */
export function HospitalCard({ unit }: UnitProps) {
  if (!unit.hospital) return null;
  if (!hospitalOf(unit)) return <Inbound unit={unit} />;
  const arrived = unit.arrived_at ?? unit.since;
  const canHandOff = state().plan.handoff !== null && heldBy(unit).length > 0;
  return (
    <Card>
      <div class="spread">
        <div class="grow">
          <h2 class="crew-heading">{hospitalName(unit.hospital)}</h2>
          <p class="muted small">Arrived {clockTime(arrived)}</p>
        </div>
        <span class="crew-clock">
          <Elapsed since={arrived} />
        </span>
      </div>
      <Reminder unit={unit} arrived={arrived} />
      <div class="pair">
        {canHandOff && <Button href="#/handoff">Hand off</Button>}
        <Delay unit={unit} />
      </div>
    </Card>
  );
}
