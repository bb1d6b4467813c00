import { useState } from "preact/hooks";
import { stationName } from "../../display";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import { Button, Form, List, Sheet } from "../../ui";
import type { Unit } from "../../wire/state";
import { isFree } from "../dispatch/advice";
import { Section } from "../parts/section";
import { Select } from "../parts/select";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import type { Advised } from "../posting/advice";
import { Item } from "../posting/item";
import { unitChoices } from "../posting/places";

const freeChase = (unit: Unit): boolean => unit.type === "chase" && isFree(unit);

const pair = (unit: string, chase: string) =>
  saveAndClose([{ kind: "unit.paired", data: { unit, with: chase } }], `${unit} is available, crewed by ${chase}`);

function PairSheet({ unit }: { unit: string }) {
  const [chase, setChase] = useState("");
  return (
    <Sheet title={`Pair ${unit}`} onClose={closeSheet}>
      <Form onSubmit={() => pair(unit, chase)}>
        <Select label="Chase unit" options={unitChoices(freeChase)} value={chase} onChange={setChase} />
        <p class="muted small">Its medic crews {unit}, and the chase unit goes out of service on a detail.</p>
        <Button kind="primary" submit>
          Pair units
        </Button>
      </Form>
    </Sheet>
  );
}

export function Pairs({ board, fresh }: Advised) {
  const { units } = state();
  const alone = units.filter((unit) => transports(unit) && unit.status === "driver_only");
  const chases = units.filter(freeChase).map(({ id }) => id);
  const advised = (fresh && board?.pairs.filter((each) => chases.includes(each.with))) || [];
  if (alone.length === 0 || !units.some(({ type }) => type === "chase")) return null;
  return (
    <Section title="Driver-only units">
      <List>
        {alone.map(({ id, station }) => {
          const chase = advised.find(({ unit }) => unit === id)?.with;
          const advice = chase
            ? `${chase} is the closest free chase unit`
            : chases.length === 0 && "No chase unit is free";
          return (
            <Item key={id} title={id} detail={[stationName(station), advice].filter(Boolean).join(" · ")}>
              {chase && (
                <Button kind="primary" onClick={() => pair(id, chase)}>
                  Pair {id} with {chase}
                </Button>
              )}
              {chases.some((other) => other !== chase) && (
                <Button label={`Choose a chase unit for ${id}`} onClick={() => openSheet(<PairSheet unit={id} />)}>
                  Choose a chase unit
                </Button>
              )}
            </Item>
          );
        })}
      </List>
    </Section>
  );
}
