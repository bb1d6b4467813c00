import { useState } from "preact/hooks";
import { newId } from "../../session/save";
import { Button, Form, Notice, Sheet } from "../../ui";
import { Quiet, Section } from "../parts/section";
import { Select } from "../parts/select";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import type { Advised } from "../posting/advice";
import { stationOptions } from "../posting/places";
import { CascadeCard } from "./cascade";
import { JoinSheet } from "./join";
import { JoinedUnits, joinedFrom } from "./joined";
import { cascadesOf } from "./unsent";

function StartSheet({ advised = "" }: { advised?: string }) {
  const [station, setStation] = useState(advised);
  const start = () =>
    saveAndClose(
      [{ kind: "callback.started", data: { call_back: newId(), station: station || undefined } }],
      "Call-back started",
    );
  return (
    <Sheet title="Start a call-back" onClose={closeSheet}>
      <Form onSubmit={start}>
        <Select
          label="Where cover is needed"
          options={stationOptions(advised)}
          value={station}
          onChange={setStation}
          none="Anywhere"
        />
        <p class="muted small">Agencies are listed closest first. You call each one and record its answer.</p>
        <Button kind="primary" submit>
          Start call-back
        </Button>
      </Form>
    </Sheet>
  );
}

export function CallBacks({ board, fresh }: Advised) {
  const triggers = (fresh && board?.call_backs?.triggers) || [];
  const open = cascadesOf(board);
  const start = (
    <Button
      kind={triggers.length > 0 && open.length === 0 ? "primary" : "plain"}
      onClick={() => openSheet(<StartSheet advised={board?.call_backs?.station} />)}
    >
      Start a call-back
    </Button>
  );
  return (
    <Section title="Call-backs" aside={start}>
      {triggers.map((trigger) => (
        <Notice key={trigger} tone="warn">
          {trigger}
        </Notice>
      ))}
      {fresh && triggers.length + open.length === 0 && <Quiet>Nothing calls for more staff now.</Quiet>}
      {open.map((cascade) => (
        <CascadeCard key={cascade.id} cascade={cascade} />
      ))}
    </Section>
  );
}

/** Units staffed from reserve, by a call-back or otherwise. */
export function Reserves() {
  const units = joinedFrom("call_back");
  const staff = () => openSheet(<JoinSheet title="Staff a reserve unit" source="call_back" />);
  return (
    <Section title="Reserve units" aside={<Button onClick={staff}>Staff a unit</Button>}>
      {units.length === 0 && <Quiet>No reserve unit has been brought in.</Quiet>}
      <JoinedUnits units={units} />
    </Section>
  );
}
