import { invitation } from "../session/invitation";
import { route } from "../session/route";
import { Card, Failure, Loading, Notice, Screen, useLoad } from "../ui";
import { loadAbout } from "./about";
import { DrillScreen } from "./drill";
import { EnrolScreen } from "./enrol";
import { SignInForm } from "./form";

/** The first page for someone who is not signed in. */
export function Welcome() {
  const { value: about, error, reload } = useLoad(loadAbout);
  const invited = invitation();
  if (invited) return <EnrolScreen code={invited} />;
  if (!about)
    return <Screen title="Surgeline">{error ? <Failure message={error} retry={reload} /> : <Loading />}</Screen>;
  if (about.drill) return <DrillScreen />;
  const code = about.needs_setup ? route.value[0]?.match(/^setup=(.+)/)?.[1] : undefined;
  return (
    <Screen title={about.agency}>
      {about.needs_setup && !code && (
        <Notice title="This server has no administrator yet">Open the setup link that “surgeline init” printed.</Notice>
      )}
      <Card title={code ? "Create the first administrator" : "Sign in"}>
        <SignInForm code={code} />
      </Card>
      <p class="muted small">Add Surgeline to your home screen. After the first sign-in it opens with no signal.</p>
    </Screen>
  );
}
