import { BellRing } from "lucide-preact";
import { save } from "../../session/save";
import { Badge, Button, type Tone } from "../../ui";
import type { DeskCall } from "../../wire/desk";
import type { Incident } from "../../wire/state";
import { currentAdvice, holdIsOver, isHeld, lastAdvice } from "../dispatch/advice";
import { listUnits, sendUnits } from "../dispatch/assignments";
import { CallCard } from "../dispatch/card";
import { ChooseSheet } from "../dispatch/choose";
import { EditSheet } from "../dispatch/edit";
import { ContactLog, ContactSheet, Countdown } from "../dispatch/held";
import { KeyButton } from "../dispatch/keys";
import { askForEngine, DeclineSheet } from "../dispatch/transfers";
import { CallSheet } from "../fleet/call";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";
import { OnCall } from "./active";
import { Response } from "./response";

interface PendingProps {
  call: Incident;
  entry?: DeskCall;
}

async function accept(call: Incident): Promise<void> {
  // Read the advice again at the tap, since the state may have changed after the card was drawn.
  const entry = currentAdvice(call);
  const units = entry?.advice.units ?? [];
  if (units.length > 0 && (await sendUnits(call.id, entry, units))) askForEngine(entry, units);
}

function Accept({ call, entry }: PendingProps) {
  if (entry?.advice.units.length) {
    return (
      <KeyButton letter="A" primary onClick={() => accept(call)}>
        Send {listUnits(entry.advice.units)}
      </KeyButton>
    );
  }
  if (entry?.advice.action !== "hold" || call.held_at) return null;
  const hold = () => save("incident.held", { incident: call.id }, { toast: `Call ${call.id} held` });
  return (
    <KeyButton letter="A" primary onClick={hold}>
      Hold
    </KeyButton>
  );
}

function Actions({ call, entry }: PendingProps) {
  const { id } = call;
  const waive = () => save("transfer.waived", { incident: id }, { toast: "Distance waived" });
  return (
    <>
      <Accept call={call} entry={entry} />
      {call.held_at && (
        <KeyButton
          letter="C"
          primary={isHeld(call) && !call.contacts}
          onClick={() => openSheet(<ContactSheet id={id} />)}
        >
          Call back
        </KeyButton>
      )}
      {entry?.transfer?.blocked === "distance" && may("transfer.waived") && (
        <Button onClick={waive}>Waive the distance</Button>
      )}
      {call.transfer && (
        <Button kind="danger" onClick={() => openSheet(<DeclineSheet id={id} />)}>
          Decline
        </Button>
      )}
      <KeyButton letter="O" onClick={() => openSheet(<ChooseSheet id={id} />)}>
        Choose units
      </KeyButton>
      <KeyButton letter="E" onClick={() => openSheet(<EditSheet call={call} />)}>
        Edit
      </KeyButton>
    </>
  );
}

function toneOf({ call, entry }: PendingProps): Tone {
  if (holdIsOver(call) || entry?.advice.below_minimum || entry?.advice.action === "no_unit") return "danger";
  return isHeld(call) ? "neutral" : "warn";
}

export function PendingCall({ call }: { call: Incident }) {
  const entry = currentAdvice(call);
  const until = lastAdvice(call.id)?.hold_until;
  const marks = holdIsOver(call) ? (
    <Badge tone="danger" icon={BellRing}>
      Hold is over
    </Badge>
  ) : (
    until && <Countdown until={until} />
  );
  return (
    <CallCard call={call} tone={toneOf({ call, entry })} marks={marks}>
      <Response call={call} entry={entry} />
      <OnCall call={call} />
      {call.held_at && <ContactLog call={call} />}
      <div class="cluster">
        {may("assignment.made") ? (
          <Actions call={call} entry={entry} />
        ) : (
          <KeyButton letter="O" onClick={() => openSheet(<ChooseSheet id={call.id} />)}>
            Candidates
          </KeyButton>
        )}
        <KeyButton letter="D" onClick={() => openSheet(<CallSheet id={call.id} />)}>
          Details
        </KeyButton>
      </div>
    </CallCard>
  );
}
