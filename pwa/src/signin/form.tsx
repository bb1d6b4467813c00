import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { abandonSignIn, completeSignIn } from "../session";
import { callPublic } from "../session/connection";
import { leaveForProvider, providerReturn } from "../session/single-sign-on";
import { messageOf } from "../sync/http";
import { Button, Field, Form, Loaded, Loading, Notice, useLoad } from "../ui";
import type { Challenge } from "../wire/admin";
import type { SignIn } from "../wire/replies";
import { loadAbout } from "./about";

const NOT_SIGNED_IN = "Your organisation did not sign you in. Try again, or use a password or a code.";

interface SignInAttempt {
  /** Why the last try failed. */
  error?: string;
  /** What an admin must still answer. It takes the place of the form. */
  secondFactor?: VNode;
  signInBy: (path: string, body: object) => Promise<void>;
  fail: (failure: unknown) => void;
}

/** Signs in through one of the routes that give tokens. */
export function useSignIn(): SignInAttempt {
  const [error, setError] = useState<string>();
  const [challenge, setChallenge] = useState<Challenge>();
  const fail = (failure: unknown) => setError(messageOf(failure));
  const signInBy = (path: string, body: object) =>
    callPublic<SignIn | Challenge>(path, body)
      .then((reply) => ("challenge" in reply ? setChallenge(reply) : completeSignIn(reply)))
      .catch(fail);
  const secondFactor = challenge && (
    <Loaded load={() => import("./factor")}>{({ SecondFactor }) => <SecondFactor challenge={challenge} />}</Loaded>
  );
  return { error, secondFactor, signInBy, fail };
}

function CodeForm({ signInBy, error }: SignInAttempt) {
  const [typed, setTyped] = useState("");
  // Someone may paste the whole link.
  const code = typed.replace(/^.*enrol=/, "").trim();
  return (
    <Form onSubmit={() => signInBy("/auth/enrol", { code })}>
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

function PasswordForm({ user: known = "", code, signInBy, error }: SignInProps & SignInAttempt) {
  const [user, setUser] = useState(known);
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const who = { user: user.trim(), password };
  const submit = () => (code ? signInBy("/auth/setup", { ...who, code, name }) : signInBy("/auth/login", who));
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

function ProviderButton() {
  const name = useLoad(loadAbout).value?.sso;
  const { error, fail } = useSignIn();
  if (!name) return null;
  return (
    <>
      <Button kind="primary" onClick={() => leaveForProvider().catch(fail)}>
        Sign in with {name}
      </Button>
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  );
}

/** Finishes a sign-in that the provider has sent back. Leaving reloads the app, which opens as it was before. */
function Returned({ from }: { from: NonNullable<typeof providerReturn> }) {
  const { error, secondFactor, signInBy, fail } = useSignIn();
  useEffect(() => void (from.code ? signInBy("/auth/sso/finish", from) : fail(NOT_SIGNED_IN)), []);
  if (secondFactor) return secondFactor;
  if (!error) return <Loading>Signing in</Loading>;
  return (
    <>
      <Notice tone="danger">{error}</Notice>
      <Button onClick={abandonSignIn}>Go back</Button>
    </>
  );
}

export function SignInForm(props: SignInProps) {
  const [byCode, setByCode] = useState(false);
  const password = useSignIn();
  const code = useSignIn();
  if (providerReturn) return <Returned from={providerReturn} />;
  return (
    password.secondFactor ??
    code.secondFactor ?? (
      <>
        {!props.code && <ProviderButton />}
        {byCode ? <CodeForm {...code} /> : <PasswordForm {...props} {...password} />}
        {!props.code && <Button onClick={() => setByCode(!byCode)}>I have a {byCode ? "password" : "code"}</Button>}
      </>
    )
  );
}
