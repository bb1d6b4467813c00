import { Check, Copy } from "lucide-preact";
import { useState } from "preact/hooks";
import { abandonSignIn } from "../app/session";
import { Button, Card, Notice, Screen, showToast } from "../ui";
import { InstallSteps, uninstalledPhone } from "./install";
import { useEntry } from "./signin";
import "./entry.css";

/** Plain HTTP has no clipboard. The button itself says that it worked, since a sheet would cover a toast. */
export function CopyButton({ what, text }: { what: string; text: string }) {
  const [copied, setCopied] = useState(false);
  if (!navigator.clipboard) return null;
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => showToast({ text: `The browser would not copy the ${what}. Select it by hand.`, failed: true }),
    );
  return (
    <Button icon={copied ? Check : Copy} onClick={copy}>
      {copied ? "Copied" : "Copy"} the {what}
    </Button>
  );
}

export const EnrolCode = ({ code }: { code: string }) => (
  <code class="entry-code" translate={false}>
    {code}
  </code>
);

/**
 * The code works once, so only a tap spends it: never a link preview, and never Safari on the way to installing, since
 * an iPhone's installed app does not share Safari's storage.
 */
export function EnrolScreen({ code }: { code: string }) {
  const { error, secondFactor, enterBy } = useEntry();
  const phone = uninstalledPhone();
  const spend = () => enterBy("/auth/enrol", { code });
  const failure = error && <Notice tone="danger">{error}</Notice>;
  if (secondFactor)
    return (
      <Screen title="Set up this device">
        <Card>{secondFactor}</Card>
      </Screen>
    );
  return (
    <Screen title="Set up this device">
      {phone === "iPhone" ? (
        <>
          <Card title="Install the app first">
            <p>Alerts need the app on your Home Screen, and it does not share a sign-in with Safari.</p>
            <InstallSteps on="iPhone" />
            <EnrolCode code={code} />
            <CopyButton what="code" text={code} />
          </Card>
          {failure}
          <Button onClick={spend}>Use the code in this browser instead</Button>
        </>
      ) : (
        <Card title="Your code is ready">
          <p>It works once, and signs this device in as the person that it was made for.</p>
          {failure}
          <Button kind="primary" large onClick={spend}>
            Sign in on this device
          </Button>
        </Card>
      )}
      {phone === "Android" && (
        <Card title="Installing the app">
          <InstallSteps on="Android" />
        </Card>
      )}
      <Button kind="quiet" onClick={abandonSignIn}>
        Not now
      </Button>
    </Screen>
  );
}
