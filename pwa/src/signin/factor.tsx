import { Download } from "lucide-preact";
import { useState } from "preact/hooks";
import { QrCodes } from "../nosignal/qr-codes";
import { abandonSignIn, completeSignIn } from "../session";
import { callPublic } from "../session/connection";
import { download } from "../session/download";
import { messageOf } from "../sync/http";
import { Button, Field, Form, Notice } from "../ui";
import { CopyButton } from "../ui/copy-button";
import type { Challenge } from "../wire/admin";
import type { SignIn } from "../wire/replies";
import "./factor.css";

interface CodeProps {
  value: string;
  onInput: (code: string) => void;
}

/** A recovery code has letters, so this brings up no number pad. */
export const AnyCodeField = (props: CodeProps) => (
  <Field
    label="Code"
    {...props}
    autocomplete="one-time-code"
    hint="Six digits from your authenticator app, or a recovery code."
    required
  />
);

/** Shows a new secret, and asks for its first code. */
export function NewFactor({ challenge: { secret = "", uri = "" }, ...code }: { challenge: Challenge } & CodeProps) {
  return (
    <>
      <p>Scan this with an authenticator app, or type the key into one.</p>
      <div class="factor-qr">
        <QrCodes frames={[uri]} />
      </div>
      <code class="factor-key" translate={false}>
        {secret.replace(/.{4}(?=.)/g, "$& ")}
      </code>
      <Field
        label="Code"
        {...code}
        inputMode="numeric"
        autocomplete="one-time-code"
        hint="The six digits that the app now shows."
        required
      />
    </>
  );
}

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => unknown }) {
  const text = `${codes.join("\n")}\n`;
  return (
    <>
      <Notice tone="ok" title="Your second factor is set up">
        Keep these recovery codes away from your phone. Each stands in for the app once. They are not shown again.
      </Notice>
      <ul class="factor-codes" translate={false}>
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <CopyButton what="codes" text={text} />
      <Button icon={Download} onClick={() => download(new File([text], "surgeline-recovery-codes.txt"))}>
        Save as a file
      </Button>
      <Button kind="primary" onClick={onDone}>
        I have kept them
      </Button>
    </>
  );
}

/** The last step of an admin's sign-in. */
export function SecondFactor({ challenge }: { challenge: Challenge }) {
  const [code, setCode] = useState("");
  const [error, setError] = useState<string>();
  const [entered, setEntered] = useState<SignIn>();
  const submit = () =>
    callPublic<SignIn>("/auth/second-factor", { challenge: challenge.challenge, code })
      .then((reply) => (reply.recovery_codes ? setEntered(reply) : completeSignIn(reply)))
      .catch((failure) => setError(messageOf(failure)));
  if (entered?.recovery_codes)
    return <RecoveryCodes codes={entered.recovery_codes} onDone={() => completeSignIn(entered)} />;
  return (
    <Form onSubmit={submit}>
      {challenge.secret ? (
        <>
          <Notice>Every administrator here needs a second factor. Set yours up to go on.</Notice>
          <NewFactor challenge={challenge} value={code} onInput={setCode} />
        </>
      ) : (
        <AnyCodeField value={code} onInput={setCode} />
      )}
      {error && <Notice tone="danger">{error}</Notice>}
      <Button kind="primary" submit>
        Confirm
      </Button>
      <Button kind="quiet" onClick={abandonSignIn}>
        Start again
      </Button>
    </Form>
  );
}
