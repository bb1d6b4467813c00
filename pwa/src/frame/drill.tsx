import {
  Ambulance,
  ClipboardList,
  Flame,
  Headset,
  Hospital,
  type LucideIcon,
  Minus,
  Plus,
  ShieldCheck,
  User,
} from "lucide-preact";
import { callOpen } from "../app/line";
import { messageOf } from "../sync/http";
import { Button, Card, Failure, List, Loading, Notice, Row, Screen, showToast, useLoad } from "../ui";
import type { Drill } from "../wire/replies";
import { useEntry } from "./signin";

const ICONS: [string, LucideIcon][] = [
  ["crew", Ambulance],
  ["responder", Flame],
  ["chief", ClipboardList],
  ["officer", ShieldCheck],
  ["dispatcher", Headset],
  ["hospital", Hospital],
];

function Load({ load, changed }: { load: NonNullable<Drill["load"]>; changed: () => void }) {
  const change = (by: number) => () =>
    callOpen("/drill/load", { change: by }).then(changed, (error) =>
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
  const { value: drill, error, reload } = useLoad(() => callOpen<Drill>("/drill"));
  const entry = useEntry();
  return (
    <Screen title="Work a surge" back={back}>
      <p class="muted">
        Choose a role. Each window can be a different person, so open two to see both sides of a handoff.
      </p>
      {entry.error && <Notice tone="danger">{entry.error}</Notice>}
      {error ? <Failure message={error} retry={reload} /> : !drill && <Loading />}
      <List>
        {drill?.personas.map(({ id, label, description }) => (
          <Row
            key={id}
            icon={ICONS.find(([word]) => id.includes(word))?.[1] ?? User}
            title={label}
            detail={description}
            onClick={() => entry.enterBy("/drill/enter", { persona: id })}
          />
        ))}
      </List>
      {drill?.load && <Load load={drill.load} changed={reload} />}
      {drill && <p class="muted small">{drill.note}</p>}
    </Screen>
  );
}
