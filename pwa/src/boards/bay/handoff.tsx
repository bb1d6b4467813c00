import { Check } from "lucide-preact";
import { clockTime, count, Elapsed, hospitalName } from "../../display";
import { patientLabel } from "../../display/options";
import { byId } from "../../rules/lists";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Notice } from "../../ui";
import { levelReached } from "../../unit";
import type { Handoff } from "../../wire/state";
import { levelName } from "../level/summary";
import { heldBy } from "../parts/outstanding";
import { may } from "../parts/rights";
import { PatientMarks } from "../parts/waits";

/** The receiver's load with this handoff and the others already approved for it. */
function loadOf({ id, to_unit, patients }: Handoff): string {
  const { handoffs, units, plan } = state();
  const promised = handoffs.filter(
    (other) => other.id !== id && other.state === "approved" && other.to_unit === to_unit,
  );
  const held = heldBy(to_unit).length;
  const coming = promised.flatMap((other) => other.patients).length;
  const limit = plan.handoff?.capacity[byId(units, to_unit)?.type ?? "bls"] ?? 0;
  const more = coming ? ` and is to take ${coming} more` : "";
  return `${to_unit} holds ${count(held, "patient")}${more}. This makes ${held + coming + patients.length} of ${limit}.`;
}

/** Why no handoff can be approved at the level in force. */
export function levelStop(): string | false {
  const from = state().plan.handoff?.from_level ?? "";
  return !levelReached(from) && `Handoffs start at ${levelName(from)}.`;
}

function Decide({ handoff: { id: handoff, from_unit, to_unit } }: { handoff: Handoff }) {
  const stop = levelStop();
  const decide = (approved: boolean) => () => {
    const toast = `Handoff ${approved ? "approved" : "denied"}: ${from_unit} to ${to_unit}`;
    return save("handoff.decided", { handoff, approved }, { toast });
  };
  return (
    <>
      {stop && <Notice tone="warn">The level has fallen. {stop}</Notice>}
      <div class="pair">
        <Button kind="danger" onClick={decide(false)}>
          Deny
        </Button>
        <Button kind="primary" icon={Check} disabled={Boolean(stop)} onClick={decide(true)}>
          Approve
        </Button>
      </div>
    </>
  );
}

function Waiting({ handoff: { id: handoff, state: stage, decided_by, to_unit } }: { handoff: Handoff }) {
  return (
    <>
      <strong class="small">
        {stage === "requested"
          ? "Waiting for a duty officer."
          : `Approved by ${decided_by}. Waiting for ${to_unit} to accept.`}
      </strong>
      {may("handoff.cancelled") && (
        <Button onClick={() => save("handoff.cancelled", { handoff }, { toast: "Handoff cancelled" })}>
          Cancel handoff
        </Button>
      )}
    </>
  );
}

function HandoffPatient({ id }: { id: string }) {
  const patient = byId(state().patients, id);
  return (
    <div class="board-marks small">
      {patient ? patientLabel(patient) : "A patient whose record has not arrived"}
      {patient && <PatientMarks patient={patient} />}
    </div>
  );
}

/** An open handoff, with what an officer needs to decide it. It is compact, to fit on a phone's first screen. */
export function HandoffCard({ handoff }: { handoff: Handoff }) {
  const { from_unit, to_unit, hospital, since, expires_at } = handoff;
  const requested = handoff.state === "requested";
  return (
    <section class={`card accented board-handoff tone-${requested ? "warn" : "info"}`}>
      <div>
        <div class="spread">
          <h2 class="grow">
            Handoff: {from_unit} to {to_unit}
          </h2>
          <Elapsed since={since} />
        </div>
        <p class="board-handoff-place">
          {hospitalName(hospital)}
          {expires_at && `\u00a0· expires\u00a0${clockTime(expires_at)}`}
        </p>
      </div>
      {handoff.patients.map((id) => (
        <HandoffPatient key={id} id={id} />
      ))}
      <p class="small">{loadOf(handoff)}</p>
      {requested && may("handoff.decided") ? <Decide handoff={handoff} /> : <Waiting handoff={handoff} />}
    </section>
  );
}
