import { Screen } from "../../ui";
import { FactorSection } from "./factor";
import { ProviderSection } from "./provider";
import "./admin.css";

export default function SignInSettings() {
  const subtitle = <p class="muted small">How people prove who they are. Passwords and enrolment codes always work.</p>;
  return (
    <Screen title="Sign-in" subtitle={subtitle} wide>
      <div class="admin board-rows">
        <FactorSection />
        <ProviderSection />
      </div>
    </Screen>
  );
}
