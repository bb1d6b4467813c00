import { api } from "../../session";
import { messageOf } from "../../sync/http";
import { Button, Card, Field, Form, Loaded, Screen, showToast } from "../../ui";
import type { Agency } from "../../wire/replies";
import { useDraft } from "../parts/request";

function Identifiers({ agency }: { agency: Agency }) {
  const { draft, text } = useDraft(agency);
  const submit = () =>
    api("/nemsis", draft).then(
      () => showToast({ text: "Saved" }),
      (error) => showToast({ text: messageOf(error), failed: true }),
    );
  return (
    <Form onSubmit={submit}>
      <Field label="Agency's unique state id" hint="dAgency.01" required maxLength={50} {...text("state_id")} />
      <Field label="Agency number" hint="dAgency.02" required maxLength={15} {...text("number")} />
      <Field
        label="State code"
        hint="dAgency.04: two digits, such as 24 for Maryland or 06 for California"
        required
        inputMode="numeric"
        pattern="[0-9]{2}"
        {...text("state")}
      />
      <Button kind="primary" submit>
        Save
      </Button>
    </Form>
  );
}

const load = () => api<Agency>("/nemsis");

export default function Nemsis() {
  return (
    <Screen title="NEMSIS">
      <p class="muted">
        Crews and officers can export a response as a NEMSIS 3.5.1 draft for the ePCR. Each draft carries the
        identifiers that your state gave the agency.
      </p>
      <Card>
        <Loaded load={load}>{(agency) => <Identifiers agency={agency} />}</Loaded>
      </Card>
    </Screen>
  );
}
