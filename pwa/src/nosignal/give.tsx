import { ScanLine, Users } from "lucide-preact";
import { useState } from "preact/hooks";
import { count } from "../display";
import { patientText } from "../session/patient-text";
import { heardAt, state } from "../session/state";
import { clock, now, nowInstant } from "../session/time";
import { Button, Card, Empty, Failure, Loading, Notice, Screen, useLoad } from "../ui";
import type { HandoffTerms } from "../wire/records";
import { Finish, type GiveProps } from "./finish";
import { MAX_FRAMES, toFrames } from "./frames";
import type { Keys } from "./key";
import { type Offer, sealMessage } from "./message";
import { nonceOf } from "./nonce";
import { acceptedHandoff, holdsAll, ownSide, unfinished } from "./offered";
import { Characters, QrCodes } from "./qr-codes";
import { approver } from "./stops";
import { offerCode } from "./typed";
import { UnfinishedCard } from "./unfinished";

/** A code on screen is made afresh this often, so that only a copy of one goes stale. */
const RENEW_MS = 5 * 60_000;

function useCodes(keys: Keys, terms: HandoffTerms) {
  const [opened] = useState(() => clock.now());
  const patients = state().patients.filter(({ id }) => terms.patients.includes(id));
  const arrivals = patients.map((patient) => ({ patient, form: patientText(patient).form }));
  const content = { terms, count: terms.patients.length, arrivals, approved_by: approver(terms.handoff) };
  const make = async () => {
    const level = { id: state().level.id, heard_at: heardAt.peek() };
    const offer: Offer = { kind: "offer", at: nowInstant(), level, ...content };
    return { frames: toFrames(await sealMessage(keys, offer)), code: await offerCode(keys, terms) };
  };
  const renewals = Math.trunc((now.value - opened) / RENEW_MS);
  return { ...useLoad(make, JSON.stringify([content, renewals])), formless: arrivals.some(({ form }) => !form) };
}

function Codes({ keys, terms }: GiveProps) {
  const { value, error, reload, formless } = useCodes(keys, terms);
  if (error) return <Failure message={error} retry={reload} />;
  if (!value) return <Loading />;
  return (
    <>
      {formless && <Notice tone="warn">A short form is not on this phone. Give {terms.to_unit} the paper one.</Notice>}
      <Card>
        {value.frames.length > MAX_FRAMES ? (
          <Notice tone="warn" title="Too much for a QR code">
            Hand off fewer patients at a time, or use the typed code and the paper forms.
          </Notice>
        ) : (
          <QrCodes frames={value.frames} />
        )}
        <Characters label="No camera? They type this:" code={value.code} />
        {!nonceOf(terms.handoff) && (
          <p class="muted small">
            The typed code works only if this request has reached {terms.to_unit}'s phone. If it has not, cancel the
            request and hand off again.
          </p>
        )}
      </Card>
    </>
  );
}

function EarlierOffers({ terms }: GiveProps) {
  const earlier = unfinished().filter(
    ({ handoff, patients }) => handoff !== terms.handoff && patients.some((id) => terms.patients.includes(id)),
  );
  if (earlier.length === 0) return null;
  const crews = [...new Set(earlier.map(({ to_unit }) => to_unit))].join(" and ");
  return <Notice tone="warn">You showed an earlier code to {crews}. Make sure that they did not accept it.</Notice>;
}

export function Give(props: GiveProps) {
  const { terms } = props;
  const [finishing, setFinishing] = useState(false);
  const frame = { title: `Hand off to ${terms.to_unit}`, back: "#/" };
  const given = ownSide("handoff.given", terms.handoff);
  if (!given && acceptedHandoff(terms.handoff))
    return (
      <Screen {...frame}>
        <UnfinishedCard terms={terms} />
      </Screen>
    );
  if (given || !holdsAll(terms))
    return (
      <Screen {...frame}>
        <Empty icon={Users} title={given ? "This handoff is done" : "You no longer hold these patients"}>
          <Button onClick={props.onDone}>Go to the home screen</Button>
        </Empty>
      </Screen>
    );
  if (finishing) return <Finish {...props} onBack={() => setFinishing(false)} />;
  const next = (
    <Button kind="primary" large icon={ScanLine} onClick={() => setFinishing(true)}>
      Get their code
    </Button>
  );
  return (
    <Screen
      {...frame}
      subtitle={<p class="muted small">Step 1 of 2: {count(terms.patients.length, "patient")}</p>}
      dock={next}
    >
      <p class="small">
        {terms.to_unit} taps <strong>Receive by QR code</strong> and scans this.
      </p>
      <EarlierOffers {...props} />
      <Codes {...props} />
    </Screen>
  );
}
