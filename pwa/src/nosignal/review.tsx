import { Check } from "lucide-preact";
import { useState } from "preact/hooks";
import { count, hospitalName } from "../display";
import { StopSheet } from "../display/stop-sheet";
import { FormView } from "../patient/view";
import { patientName } from "../rules/form/fields";
import { storeReceived } from "../session/patient-text";
import { type Entry, saveAll } from "../session/save";
import { Button, Card, Form, Notice, Screen, showToast } from "../ui";
import { OfficerField } from "../unit/officer-field";
import { PatientBadges } from "../unit/patients";
import type { Unit } from "../wire/state";
import type { Offer } from "./message";
import { approverOf, reasonsToRefuse, UNAPPROVED } from "./stops";

/** Keeps the forms first, so that no acceptance is ever on disk without them. */
export async function acceptanceOf(offer: Offer, to_unit: string, approved_by_radio?: string): Promise<Entry> {
  await storeReceived(offer.arrivals).catch((error: unknown) => {
    showToast({ text: "Not saved: the short forms could not be stored. Free some space and try again.", failed: true });
    throw error;
  });
  const unnamed = offer.terms.patients.length === 0 ? offer.count : undefined;
  return { kind: "handoff.accepted", data: { ...offer.terms, to_unit, unnamed, approved_by_radio } };
}

function Patients({ offer }: { offer: Offer }) {
  if (offer.arrivals.length === 0)
    return (
      <Notice title="A typed code carries custody only">
        Take each paper short form from {offer.terms.from_unit}, and check that each patient is BLS.
      </Notice>
    );
  return (
    <>
      {offer.arrivals.map(({ patient, form }) => (
        <Card key={patient.id} title={patientName(form) ?? `${patient.unit}'s patient`}>
          <PatientBadges patient={patient} />
          {form ? <FormView form={form} /> : <p class="muted small">No short form came with the code.</p>}
        </Card>
      ))}
    </>
  );
}

export function Review({ offer, unit, onBack }: { offer: Offer; unit: Unit; onBack: () => void }) {
  const [officer, setOfficer] = useState("");
  const [stopped, setStopped] = useState(false);
  const approvedBy = approverOf(offer, unit);
  const stops = reasonsToRefuse(offer, unit);
  const reasons = approvedBy || officer.trim() ? stops : [...stops, UNAPPROVED];
  const fact = () => acceptanceOf(offer, unit.id, officer.trim() || undefined);
  const accept = async () => (reasons.length > 0 ? setStopped(true) : saveAll([await fact()]));
  const where = `${count(offer.count, "patient")} at ${hospitalName(offer.terms.hospital)}`;
  return (
    <Screen title={`Take over from ${offer.terms.from_unit}`} subtitle={<p class="muted small">{where}</p>} back="#/">
      {stops.length > 0 && (
        <Notice tone="warn" title="The rules stop this handoff">
          {stops.map((stop) => (
            <p key={stop}>{stop}</p>
          ))}
        </Notice>
      )}
      <Patients offer={offer} />
      <Card>
        <Form onSubmit={accept}>
          {approvedBy ? (
            <Notice tone="ok" title={`Approved by ${approvedBy}`} />
          ) : (
            <OfficerField value={officer} onInput={setOfficer} />
          )}
          <Button kind="primary" icon={Check} submit>
            Accept {count(offer.count, "patient")}
          </Button>
        </Form>
      </Card>
      <Button kind="quiet" onClick={onBack}>
        Read another code
      </Button>
      {stopped && <StopSheet title="Cannot accept" reasons={reasons} fact={fact} onClose={() => setStopped(false)} />}
    </Screen>
  );
}
