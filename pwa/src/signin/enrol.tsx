import { abandonSignIn } from "../session";
import { Button, Card, Notice, Screen } from "../ui";
import { CopyButton } from "../ui/copy-button";
import { useSignIn } from "./form";
import { InstallSteps, uninstalledPhone } from "./install";
import "./entry.css";

export const EnrolCode = ({ code }: { code: string }) => (
  <code class="entry-code" translate={false}>
    {code}
  </code>
);

/**
 * Offers to use an enrolment code. It works once, so it is used only on a tap and a link preview cannot spend it. An
 * iPhone is asked to install first, since the installed app does not share Safari's storage.
 */
export function EnrolScreen({ code }: { code: string }) {
  const { error, secondFactor, signInBy } = useSignIn();
  const phone = uninstalledPhone();
  const spend = () => signInBy("/auth/enrol", { code });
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
