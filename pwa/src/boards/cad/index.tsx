import { state } from "../../session/state";
import { Card, Screen } from "../../ui";
import { Health } from "./health";
import { Mapping } from "./mapping";
import "./cad.css";

const Connecting = () => (
  <Card title="Connecting a CAD">
    <p>On the server, make a token for the CAD. This one lasts a year.</p>
    <pre class="cad-code">surgeline token --data DIR --user cad --role feed --ttl 365d</pre>
    <p>Have the CAD post JSON or XML here, with the token as its bearer token.</p>
    <pre class="cad-code">{location.origin}/api/v1/cad/messages</pre>
    <p>If it can only write files, start the server on their folder. That needs no token.</p>
    <pre class="cad-code">surgeline serve --data DIR --cad-folder FOLDER</pre>
  </Card>
);

export default function CadLink() {
  const admin = state().me.role === "admin";
  return (
    <Screen title="CAD link" wide>
      <div class="cad-split">
        <div class="stack">
          <Health />
          {admin && <Connecting />}
        </div>
        {admin && <Mapping />}
      </div>
    </Screen>
  );
}
