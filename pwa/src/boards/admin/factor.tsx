import { ShieldCheck, ShieldOff, Smartphone, Users } from "lucide-preact";
import { useState } from "preact/hooks";
import { count } from "../../display";
import { api } from "../../session";
import { AnyCodeField, NewFactor, RecoveryCodes } from "../../signin/factor";
import { messageOf } from "../../sync/http";
import { Badge, Button, Form, List, Notice, Row, Sheet } from "../../ui";
import type { Challenge, FactorStanding } from "../../wire/admin";
import { Fetched, postAndRefetch, useFetched } from "../parts/fetched";
import { RequestSheet } from "../parts/request";
import { Section } from "../parts/section";
import { closeSheet, openSheet } from "../parts/sheets";

/** To replace a factor, it first takes a code of the old one. */
function SetUpSheet({ replacing }: { replacing: boolean }) {
  const [code, setCode] = useState("");
  const [error, setError] = useState<string>();
  const [challenge, setChallenge] = useState<Challenge>();
  const [codes, setCodes] = useState<string[]>();
  const next = async () => {
    const body = { challenge: challenge?.challenge, code };
    if (!challenge) setChallenge(await api<Challenge>("/second-factor/begin", body));
    else setCodes((await postAndRefetch<{ recovery_codes: string[] }>("/second-factor/confirm", body)).recovery_codes);
    setCode("");
    setError(undefined);
  };
  return (
    <Sheet title="Set up a second factor" onClose={closeSheet}>
      {codes ? (
        <RecoveryCodes codes={codes} onDone={closeSheet} />
      ) : (
        <Form onSubmit={() => next().catch((failure) => setError(messageOf(failure)))}>
          {challenge ? (
            <NewFactor challenge={challenge} value={code} onInput={setCode} />
          ) : (
            <p>
              You need an authenticator app on your phone. From then on, each sign-in asks for its code, and your other
              devices must sign in again.
            </p>
          )}
          {replacing && !challenge && <AnyCodeField value={code} onInput={setCode} />}
          {error && <Notice tone="danger">{error}</Notice>}
          <Button kind="primary" submit>
            {challenge ? "Confirm" : "Continue"}
          </Button>
        </Form>
      )}
    </Sheet>
  );
}

function RemoveSheet() {
  const [code, setCode] = useState("");
  const remove = () => postAndRefetch("/second-factor/remove", { code }).then(() => "Second factor removed");
  return (
    <RequestSheet title="Remove your second factor?" submit={["Remove", remove]}>
      <AnyCodeField value={code} onInput={setCode} />
    </RequestSheet>
  );
}

function RuleSheet({ standing: { required, without } }: { standing: FactorStanding }) {
  const [verb, done] = required ? ["Make it optional", "It is optional"] : ["Require it", "Every admin needs one now"];
  const change = () => postAndRefetch("/second-factor/policy", { required: !required }).then(() => done);
  return (
    <RequestSheet title="Second factor for every admin" submit={[verb, change]}>
      <p>
        {required
          ? "Those who have one keep it."
          : "It is asked for after a password, an enrolment code and single sign-on alike. Tokens made on the server go on working."}
      </p>
      {!required && without.length > 0 && (
        <Notice tone="warn">
          These admins are signed out, and set one up at their next sign-in: {without.join(", ")}.
        </Notice>
      )}
    </RequestSheet>
  );
}

function FactorSummary({ standing }: { standing: FactorStanding }) {
  const { enrolled, required, without, recovery_codes_left: left } = standing;
  return (
    <List>
      <Row
        icon={enrolled ? ShieldCheck : Smartphone}
        title={enrolled ? "Your second factor" : "Set up your second factor"}
        detail={
          enrolled
            ? `${count(left, "recovery code")} left. Open it for a new phone or new codes`
            : "A code from an authenticator app"
        }
        aside={enrolled && <Badge tone={left > 2 ? "ok" : "warn"}>On</Badge>}
        onClick={() => openSheet(<SetUpSheet replacing={enrolled} />)}
      />
      {enrolled && !required && (
        <Row icon={ShieldOff} title="Remove yours" onClick={() => openSheet(<RemoveSheet />)} />
      )}
      <Row
        icon={Users}
        title="For every admin"
        detail={without.length > 0 ? `Without one: ${without.join(", ")}` : "Every admin has one"}
        aside={<Badge tone={required ? "ok" : "neutral"}>{required ? "Required" : "Optional"}</Badge>}
        onClick={() => openSheet(<RuleSheet standing={standing} />)}
      />
    </List>
  );
}

export const FactorSection = () => (
  <Section title="Second factor">
    <Fetched from={useFetched<FactorStanding>("/second-factor")}>
      {(standing) => <FactorSummary standing={standing} />}
    </Fetched>
  </Section>
);
