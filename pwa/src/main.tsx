import "./styles.css";
import { render } from "preact";
import { App } from "./frame/app";
import { startAlerts } from "./push";
import { start } from "./session";
import { installApp } from "./session/update";
import { Failure } from "./ui";

const NO_STORAGE = "Surgeline cannot use this browser's storage. Leave private browsing or free some space.";

const root = document.getElementById("app") ?? document.body;

installApp();
start().then(
  () => {
    render(<App />, root);
    startAlerts().catch(reportError);
  },
  (error) => {
    reportError(error);
    render(
      <main>
        <Failure message={NO_STORAGE} retry={() => location.reload()} />
      </main>,
      root,
    );
  },
);
