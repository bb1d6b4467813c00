import { TriangleAlert } from "lucide-preact";
import { Elapsed } from "../../display";
import { state } from "../../session/state";
import { Button } from "../../ui";
import { CallSheet, comingTo } from "../fleet/call";
import { openSheet } from "../parts/sheets";

/** Patients whom a first responder left. They stay above every board until a unit arrives. */
export function LeftAlone() {
  const calls = state().incidents.flatMap((call) => (call.alone ? [{ call, ...call.alone }] : []));
  if (calls.length === 0) return null;
  return (
    <section class="board-alone tone-danger" aria-label="Patients waiting alone">
      {calls.map(({ call, unit, since, acuity }) => (
        <div key={call.id} class="spread">
          <TriangleAlert class="toned" size={22} aria-hidden />
          <p class="grow">
            <strong class="toned">
              Patient alone for <Elapsed since={since} />.
            </strong>{" "}
            Call {call.id}, acuity {acuity}, left by {unit}. {comingTo(call)}
          </p>
          <Button label={`Open call ${call.id}`} onClick={() => openSheet(<CallSheet id={call.id} />)}>
            Open
          </Button>
        </div>
      ))}
    </section>
  );
}
