import { Check } from "lucide-preact";
import { save } from "../../app/save";
import { state } from "../../app/state";
import { byId } from "../../overlay/effect";
import { Button, Card, clockTime, count, Elapsed, hospitalName } from "../../ui";
import type { Handoff } from "../../wire/state";
import { heldBy } from "../outstanding";
import { PatientMarks, patientLabel } from "../parts/waits";
import { may } from "../rights";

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

function Actions({ handoff: { id: handoff, state: stage, decided_by, to_unit } }: { handoff: Handoff }) {
  const decide = (approved: boolean) => () =>
    save("handoff.decided", { handoff, approved }, { toast: approved ? "Handoff approved" : "Handoff denied" });
  if (stage === "requested" && may("handoff.decided")) {
    return (
      <div class="pair">
        <Button kind="danger" onClick={decide(false)}>
          Deny
        </Button>
        <Button kind="primary" icon={Check} onClick={decide(true)}>
          Approve
        </Button>
      </div>
    );
  }
  return (
    <>
      <strong>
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

/** An open handoff, with what an officer needs to decide it. */
export function HandoffCard({ handoff }: { handoff: Handoff }) {
  const { from_unit, to_unit, hospital, since, expires_at } = handoff;
  const tone = handoff.state === "requested" ? "warn" : "info";
  return (
    <Card title={`Handoff: ${from_unit} to ${to_unit}`} tone={tone} aside={<Elapsed since={since} />}>
      <p class="muted small">
        {hospitalName(hospital)}
        {expires_at && `. Expires\u00a0at\u00a0${clockTime(expires_at)}.`}
      </p>
      {handoff.patients.map((id) => {
        const patient = byId(state().patients, id);
        return (
          <div key={id} class="stack tight">
            {patient ? patientLabel(patient) : "A patient whose record has not arrived"}
            {patient && <PatientMarks patient={patient} />}
          </div>
        );
      })}
      <p class="small">{loadOf(handoff)}</p>
      <Actions handoff={handoff} />
    </Card>
  );
}
