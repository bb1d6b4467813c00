import { useState } from "preact/hooks";
import { callOpen } from "../app/line";
import { enter } from "../app/session";
import { messageOf } from "../sync/http";
import { Button, Field, Form, Notice } from "../ui";
import type { SignIn } from "../wire/replies";

/** Signs in through one of the routes that give tokens. `error` says why the last try failed. */
export function useEntry(): { error?: string; enterBy: (path: string, body: object) => Promise<void> } {
  const [error, setError] = useState<string>();
  const enterBy = (path: string, body: object) =>
    callOpen<SignIn>(path, body)
      .then(enter)
      .catch((failure) => setError(messageOf(failure)));
  return { error, enterBy };
}

function CodeForm() {
  const [typed, setTyped] = useState("");
  const { error, enterBy } = useEntry();
  // Someone may paste the whole link.
  const code = typed.replace(/^.*enrol=/, "").trim();
  return (
    <Form onSubmit={() => enterBy("/auth/enrol", { code })}>
      <Field
        label="Code"
        value={typed}
        onInput={setTyped}
        hint="Twelve characters, from your administrator."
        required
      />
      {error && <Notice tone="danger">{error}</Notice>}
      <Button kind="primary" submit>
        Sign in
      </Button>
    </Form>
  );
}

interface SignInProps {
  user?: string;
  /** With a setup code, the form makes the first administrator instead. */
  code?: string;
}

function PasswordForm({ user: known = "", code }: SignInProps) {
  const [user, setUser] = useState(known);
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const { error, enterBy } = useEntry();
  const who = { user: user.trim(), password };
  const submit = () => (code ? enterBy("/auth/setup", { ...who, code, name }) : enterBy("/auth/login", who));
  return (
    <Form onSubmit={submit}>
      {code && <Field label="Your name" value={name} onInput={setName} autocomplete="name" required />}
      <Field label="User name" value={user} onInput={setUser} autocomplete="username" required />
      <Field
        label="Password"
        type="password"
        value={password}
        onInput={setPassword}
        autocomplete={code ? "new-password" : "current-password"}
        hint={code && "At least 10 characters."}
        required
      />
      {error && <Notice tone="danger">{error}</Notice>}
      <Button kind="primary" submit>
        {code ? "Create administrator" : "Sign in"}
      </Button>
    </Form>
  );
}

export function SignInForm(props: SignInProps) {
  const [byCode, setByCode] = useState(false);
  return (
    <>
      {byCode ? <CodeForm /> : <PasswordForm {...props} />}
      {!props.code && <Button onClick={() => setByCode(!byCode)}>I have a {byCode ? "password" : "code"}</Button>}
    </>
  );
}
