import { stationName } from "../../display";
import { Badge, Button, List, Notice } from "../../ui";
import type { Surge } from "../../wire/desk";
import { Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { Item } from "../posting/item";
import { JoinSheet } from "./join";
import { JoinedUnits, joinedFrom } from "./joined";

export const staffSurge = (surge?: Surge, station?: string) =>
  openSheet(<JoinSheet title="Staff a surge unit" source="surge" surge={surge} station={station} />);

export function SurgeUnits({ surge }: { surge: Surge }) {
  const units = joinedFrom("surge");
  const open = surge.stations.filter(({ station }) => !units.some((unit) => unit.station === station));
  const short = Math.max(0, surge.wanted - units.length);
  const next = open.slice(0, short || 1);
  const later = open.slice(short || 1);
  const tally = (
    <Badge tone={short ? "warn" : "neutral"}>
      {surge.wanted} wanted, {units.length} in service
    </Badge>
  );
  return (
    <Section title="Surge units" aside={tally}>
      {surge.note && <Notice>{surge.note}</Notice>}
      <JoinedUnits units={units} />
      <List>
        {next.map(({ station, note }) => (
          <Item
            key={station}
            title={stationName(station)}
            badge={short ? <Badge tone="warn">Due now</Badge> : <Badge>Next, not yet due</Badge>}
            detail={note}
          >
            <Button
              kind={short ? "primary" : "plain"}
              label={`Staff ${stationName(station)}`}
              onClick={() => staffSurge(surge, station)}
            >
              Staff
            </Button>
          </Item>
        ))}
      </List>
      <div class="spread">
        <p class="muted small">{later.length > 0 && `Then ${later.map(({ station }) => station).join(", ")}.`}</p>
        <Button onClick={() => staffSurge(surge)}>Another station</Button>
      </div>
    </Section>
  );
}
