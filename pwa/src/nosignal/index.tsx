import { KeyRound } from "lucide-preact";
import type { VNode } from "preact";
import { byId } from "../rules/lists";
import { state } from "../session/state";
import { Empty, Loaded, Screen } from "../ui";
import type { HandoffTerms } from "../wire/records";
import { Give } from "./give";
import { agencyKeys } from "./id";
import type { Keys } from "./key";
import { storeOffer } from "./offered";
import { Receive } from "./receive";
import "./nosignal.css";

function Keyless() {
  return (
    <Screen title="Handoff codes" back="#/">
      <Empty icon={KeyRound} title="This phone has no handoff key">
        It gets one when a crew signs in with a signal. Until then, agree the handoff by radio and use the paper form.
      </Empty>
    </Screen>
  );
}

function WithKeys({ children }: { children: (keys: Keys) => VNode }) {
  return <Loaded load={agencyKeys}>{(keys) => (keys ? children(keys) : <Keyless />)}</Loaded>;
}

export function GiveOffline({ terms, onDone }: { terms: HandoffTerms; onDone: () => void }) {
  return (
    <WithKeys key={terms.handoff}>
      {(keys) => (
        <Loaded load={() => storeOffer(terms)}>{(kept) => <Give keys={keys} terms={kept} onDone={onDone} />}</Loaded>
      )}
    </WithKeys>
  );
}

export function ReceiveOffline({ onDone }: { onDone: () => void }) {
  const unit = byId(state().units, state().me.unit);
  return unit ? <WithKeys>{(keys) => <Receive keys={keys} unit={unit} onDone={onDone} />}</WithKeys> : null;
}
