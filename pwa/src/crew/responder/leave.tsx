import { Navigation } from "lucide-preact";
import { useState } from "preact/hooks";
import { StopSheet } from "../../display/stop-sheet";
import { departureStops, mayBeLeft } from "../../rules/responders";
import { draftOf } from "../../session/drafts";
import { useIncidentText } from "../../session/patient-text";
import { go } from "../../session/route";
import { type Entry, saveAll } from "../../session/save";
import { live, state } from "../../session/state";
import { Button, Card, Check, Field, Notice, Screen } from "../../ui";
import { madeUpCall, type UnitProps } from "../../unit";
import type { DepartureChecks } from "../../wire/records";
import type { Acuity } from "../../wire/terms";
import { AcuityChips } from "./guide";
import { OtherCall, otherCalls } from "./other-call";

interface Departure extends DepartureChecks {
  acuity?: Acuity;
  other: string;
  location?: string;
}

const UNCHECKED: DepartureChecks = {
  time_dependent: false,
  no_closer_unit: false,
  needs_no_treatment: false,
  patient_informed: false,
  dispatch_notified: false,
};

/**
 * The conditions for leaving. With no signal the last one says to use the radio, since dispatch will not see the record
 * yet.
 */
const conditions = (online: boolean): [keyof DepartureChecks, string][] => [
  ["time_dependent", "The other call cannot wait"],
  ["no_closer_unit", "No other transport unit is near enough to take it"],
  ["needs_no_treatment", "This patient needs no continued treatment"],
  ["patient_informed", "I told the patient that a unit is coming, and to call 911 if they get worse"],
  [
    "dispatch_notified",
    online
      ? "Dispatch knows I am leaving, and where the patient is"
      : "I told dispatch by radio that I am leaving, and where the patient is",
  ],
];

const tooUnwell = (acuity: Acuity) => `Only a level 4 or 5 patient may be left. This one is level ${acuity}.`;

export function LeaveScreen({ unit, incident }: UnitProps & { incident: string }) {
  const { draft, change, discard } = draftOf<Departure>(`leave:${incident}`, {
    ...UNCHECKED,
    other: otherCalls(unit)[0] ?? "",
  });
  const { acuity, other, location: typed, ...checks } = draft;
  const known = useIncidentText(incident)?.location;
  const location = typed ?? known ?? "";
  const [tried, setTried] = useState(false);
  const [stops, setStops] = useState<string[]>([]);
  const director = state().plan.first_responders.medical_director;

  const departure = (level: Acuity): Entry => ({
    kind: "responder.departed",
    data: {
      unit: unit.id,
      incident,
      for_incident: other.trim() || madeUpCall(unit),
      acuity: level,
      location: location.trim(),
      checks,
    },
  });
  const finish = () => {
    go();
    return discard();
  };
  const leave = async () => {
    setTried(true);
    if (!acuity || !location.trim()) return scrollTo(0, 0);
    const unmet = conditions(live.value).flatMap(([id, words]) => (checks[id] ? [] : [`Not confirmed: ${words}.`]));
    const [stop] = departureStops(acuity, checks);
    if (stop) setStops(stop === "acuity_too_high" ? [tooUnwell(acuity)] : unmet);
    else if (await saveAll([departure(acuity)], "Saved: left for another call")) await finish();
  };

  return (
    <Screen
      title="Leave for another call"
      back="#/"
      dock={
        <Button kind="primary" large icon={Navigation} onClick={leave}>
          Leave the scene
        </Button>
      }
    >
      <Card>
        <AcuityChips value={acuity} onChange={(level) => change({ acuity: level })} />
        {tried && !acuity && <p class="field-error">Choose the patient's acuity.</p>}
        {acuity && !mayBeLeft(acuity) && (
          <Notice tone="danger" title="Stay with this patient">
            {tooUnwell(acuity)}
          </Notice>
        )}
        <Field
          label="Where the patient is"
          value={location}
          onInput={(text) => change({ location: text })}
          maxLength={200}
          error={tried && !location.trim() ? "The next unit needs this to find them." : undefined}
        />
        <OtherCall unit={unit} value={other} onChange={(number) => change({ other: number })} />
      </Card>
      <Card title="All must be true">
        {conditions(live.value).map(([id, words]) => (
          <Check key={id} checked={checks[id]} onChange={(checked) => change({ [id]: checked })}>
            {words}
          </Check>
        ))}
      </Card>
      <p class="muted small">
        No refusal form is needed, but you will owe a health record.{director && ` Authorised by ${director}.`}
      </p>
      {acuity && stops.length > 0 && (
        <StopSheet
          title="You cannot leave yet"
          reasons={stops}
          fact={() => departure(acuity)}
          onClose={() => setStops([])}
          onSaved={finish}
        />
      )}
    </Screen>
  );
}
