import {
  Ambulance,
  ClipboardList,
  Flame,
  Headset,
  Hospital,
  type LucideIcon,
  Minus,
  Plus,
  Settings,
  ShieldCheck,
  User,
} from "lucide-preact";
import { callPublic } from "../session/connection";
import { messageOf } from "../sync/http";
import { Button, Card, Failure, List, Loading, Notice, Row, Screen, showToast, useLoad } from "../ui";
import type { Drill } from "../wire/replies";
import { useSignIn } from "./form";
import "./entry.css";

const ICONS: [string, LucideIcon][] = [
  ["crew", Ambulance],
  ["responder", Flame],
  ["chief", ClipboardList],
  ["officer", ShieldCheck],
  ["dispatcher", Headset],
  ["hospital", Hospital],
  ["admin", Settings],
];

const iconOf = (persona: string) => ICONS.find(([word]) => persona.includes(word))?.[1] ?? User;

/** How many of the drill's roles are shown prominently: those who work a surge in the field. */
const LEADING = 5;

function Load({ load, changed }: { load: NonNullable<Drill["load"]>; changed: () => void }) {
  const change = (by: number) => () =>
    callPublic("/drill/load", { change: by }).then(changed, (error) =>
      showToast({ text: messageOf(error), failed: true }),
    );
  return (
    <Card title="Call load" aside={<strong role="status">{load.label}</strong>}>
      <div class="pair">
        <Button icon={Minus} onClick={change(-1)}>
          Ease load
        </Button>
        <Button icon={Plus} onClick={change(1)}>
          Add load
        </Button>
      </div>
    </Card>
  );
}

export function DrillScreen({ back }: { back?: string }) {
  const { value: drill, error, reload } = useLoad(() => callPublic<Drill>("/drill"));
  const entry = useSignIn();
  const personas = drill?.personas ?? [];
  const play = (persona: string) => () => entry.signInBy("/drill/enter", { persona });
  return (
    <Screen title="Work a surge" back={back}>
      <p class="muted">
        Choose a role. Each window can be a different person, so open two to see both sides of a handoff.
      </p>
      {entry.error && <Notice tone="danger">{entry.error}</Notice>}
      {error ? <Failure message={error} retry={reload} /> : !drill && <Loading />}
      <List>
        {personas.slice(0, LEADING).map(({ id, label, description }) => (
          <Row key={id} icon={iconOf(id)} title={label} detail={description} onClick={play(id)} />
        ))}
      </List>
      {personas.length > LEADING && <h2 class="eyebrow">Other roles</h2>}
      <div class="entry-others">
        {personas.slice(LEADING).map(({ id, label }) => (
          <Button key={id} icon={iconOf(id)} onClick={play(id)}>
            {label}
          </Button>
        ))}
      </div>
      {drill?.load && <Load load={drill.load} changed={reload} />}
      {drill && <p class="muted small">{drill.note}</p>}
    </Screen>
  );
}
