import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { route } from "../app/route";
import { account, connected, lapsed, shown } from "../app/state";
import { Crew } from "../crew";
import { AlertsScreen } from "../push/screen";
import { Failure, Loaded, Loading, Screen } from "../ui";
import { Toasts } from "../ui/toast";
import { inDrill } from "./about";
import { Alerts } from "./alerts";
import { DrillScreen } from "./drill";
import { Header } from "./header";
import { HistoryScreen } from "./history";
import { Welcome } from "./welcome";

function Guarded({ children }: { children: ComponentChildren }) {
  const [error] = useErrorBoundary(reportError);
  if (!error) return <>{children}</>;
  return <Failure message="This screen hit a fault. Everything you saved is safe." retry={() => location.reload()} />;
}

function Work() {
  // A drill's people end with it, so there is nobody to sign in again as.
  if (!account.value || (lapsed.value && inDrill.value)) return <Welcome />;
  if (route.value[0] === "drill") return <DrillScreen back="#/" />;
  if (!shown.value) {
    const text = connected.value ? "Loading" : "Waiting for the server. This device needs a signal once, to begin.";
    return (
      <Screen title="Connecting">
        <Loading>{text}</Loading>
      </Screen>
    );
  }
  if (route.value[0] === "history") return <HistoryScreen />;
  if (route.value[0] === "alerts") return <AlertsScreen />;
  if (shown.value.me.role === "crew") return <Crew />;
  return <Loaded load={() => import("../boards")}>{({ Boards }) => <Boards />}</Loaded>;
}

export function App() {
  return (
    <>
      <Header />
      <main>
        <Alerts />
        <Guarded>
          <Work />
        </Guarded>
        <Toasts />
      </main>
    </>
  );
}
