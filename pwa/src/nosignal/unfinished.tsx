import { count } from "../display";
import { href } from "../session/route";
import { Button, Card } from "../ui";
import type { HandoffTerms } from "../wire/records";
import { acceptedHandoff, confirmGiven, forgetOffer, unfinished } from "./offered";

export function UnfinishedCard({ terms }: { terms: HandoffTerms }) {
  const { handoff, to_unit, patients } = terms;
  const accepted = acceptedHandoff(handoff);
  if (accepted)
    return (
      <Card tone="ok" title={`${accepted.to_unit} has accepted`}>
        <p class="small">Their side has reached the server. Finish yours, so that they get the patient's record.</p>
        <Button kind="primary" onClick={() => confirmGiven(terms, accepted)}>
          Finish handoff
        </Button>
      </Card>
    );
  return (
    <Card tone="warn" title={`Handoff to ${to_unit} not finished`}>
      <p class="small">
        You showed {to_unit} a code for {count(patients.length, "patient")}. If they accepted, you need their acceptance
        code.
      </p>
      <div class="pair">
        <Button href={href("give", handoff, to_unit, ...patients)}>Carry on</Button>
        <Button onClick={() => forgetOffer(terms)}>Not accepted</Button>
      </div>
    </Card>
  );
}

/** For the giver's home screen. It loads none of the QR code. */
export function UnfinishedHandoffs() {
  return (
    <>
      {unfinished().map((terms) => (
        <UnfinishedCard key={terms.handoff} terms={terms} />
      ))}
    </>
  );
}
