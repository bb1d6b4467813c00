import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { Crew } from "../crew";
import { startLock } from "../lock/idle";
import { PinOffer } from "../lock/offer";
import { locked, pin } from "../lock/pin";
import { LockScreen } from "../lock/screen";
import { LockSettings } from "../lock/settings";
import { AlertsScreen } from "../push/screen";
import { route } from "../session/route";
import { account, connected, shown, signInEnded } from "../session/state";
import { inDrill } from "../signin/about";
import { DrillScreen } from "../signin/drill";
import { Welcome } from "../signin/welcome";
import { Failure, Loaded, Loading, Screen } from "../ui";
import { Toasts } from "../ui/toast";
import { Alerts } from "./alerts";
import { Damaged } from "./damaged";
import { Header } from "./header";
import { HistoryScreen } from "./history";

function Guarded({ children }: { children: ComponentChildren }) {
  const [error] = useErrorBoundary(reportError);
  if (!error) return <>{children}</>;
  return <Failure message="This screen hit a fault. Everything you saved is safe." retry={() => location.reload()} />;
}

function Work() {
  // A drill's people end with it, so there is nobody to sign in again as.
  if (!account.value || (signInEnded.value && inDrill.value)) return <Welcome />;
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
  if (route.value[0] === "lock") return <LockSettings />;
  if (route.value[0] === "password")
    return (
      <Loaded key="password" load={() => import("../signin/password")}>
        {({ default: Password }) => <Password />}
      </Loaded>
    );
  if (shown.value.me.role === "crew") return <Crew />;
  return <Loaded load={() => import("../boards")}>{({ Boards }) => <Boards />}</Loaded>;
}

function Lock() {
  return locked.value && account.value && pin.value ? <LockScreen account={account.value} pin={pin.value} /> : null;
}

/** Nothing is drawn until it is known whether the screen is locked. */
export function App() {
  const person = account.value?.id;
  const [known, setKnown] = useState<boolean>();
  useLayoutEffect(() => {
    if (person)
      startLock(person).then(
        () => setKnown(true),
        () => setKnown(false),
      );
  }, [person]);
  if (known === false) return <Failure message="This device's storage failed." retry={() => location.reload()} />;
  if (person && !known) return null;
  return (
    <>
      <Header />
      <main>
        <Alerts />
        <Damaged />
        <PinOffer />
        <Guarded>
          <Work />
        </Guarded>
        <Toasts />
      </main>
      <Lock />
    </>
  );
}
