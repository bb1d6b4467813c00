import { useState } from "preact/hooks";
import { count } from "../display";
import { api } from "../session";
import { account } from "../session/state";
import { messageOf } from "../sync/http";
import { Button, Card, Check, Field, Form, Notice, Screen } from "../ui";

const NEW = { type: "password", autocomplete: "new-password", required: true } as const;

/** Counts of the person's other devices. */
interface Changed {
  signed_out: number;
  still_signed_in: number;
}

function Done({ changed: { signed_out, still_signed_in } }: { changed: Changed }) {
  return (
    <>
      <div role="status">
        <Notice tone="ok" title="Your password is changed">
          This device stays signed in. {signed_out > 0 && `${count(signed_out, "other device")} signed out.`}
          {still_signed_in > 0 && `${count(still_signed_in, "other device")} still signed in.`}
        </Notice>
      </div>
      <Button kind="primary" href="#/">
        Done
      </Button>
    </>
  );
}

function Change({ onChanged }: { onChanged: (changed: Changed) => void }) {
  const [password, setPassword] = useState("");
  const [chosen, setChosen] = useState("");
  const [again, setAgain] = useState("");
  // A crew's other phone may hold unsent records, which a sign-out would send to review.
  const [others, setOthers] = useState(account.value?.role !== "crew");
  const [error, setError] = useState<string>();
  const submit = () => {
    if (chosen !== again) return setError("The two new passwords differ. Type them again.");
    const body = { password, new_password: chosen, sign_out_others: others };
    return api<Changed>("/auth/password", body).then(onChanged, (failure) => setError(messageOf(failure)));
  };
  return (
    <Card>
      <Form onSubmit={submit}>
        {/* Tells a password manager whose entry to update. */}
        <input hidden readOnly autocomplete="username" value={account.value?.user} />
        <Field
          label="Present password"
          type="password"
          autocomplete="current-password"
          required
          value={password}
          onInput={setPassword}
          hint="If you have none, or have forgotten it, ask an administrator."
        />
        <Field label="New password" {...NEW} value={chosen} onInput={setChosen} hint="10 characters or more" />
        <Field label="New password again" {...NEW} value={again} onInput={setAgain} />
        <Check checked={others} onChange={setOthers}>
          Sign out my other devices
        </Check>
        {error && <Notice tone="danger">{error}</Notice>}
        <Button kind="primary" submit>
          Change password
        </Button>
      </Form>
    </Card>
  );
}

export default function Password() {
  const [changed, setChanged] = useState<Changed>();
  return (
    <Screen title="Password" back="#/">
      {changed ? <Done changed={changed} /> : <Change onChanged={setChanged} />}
    </Screen>
  );
}
