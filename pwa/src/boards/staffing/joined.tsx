import { STATUS_TONES, STATUSES, stationName, UNIT_TYPES } from "../../display";
import { committed } from "../../rules/units";
import { state } from "../../session/state";
import { Badge, Button, List } from "../../ui";
import type { UnitSource } from "../../wire/desk";
import type { Unit } from "../../wire/state";
import { Item } from "../posting/item";
import { standDown } from "../posting/stand-down";

/** A busy unit cannot be stood down yet. */
export const isBusy = (unit: Unit): boolean => committed(unit.status) || unit.patients.length > 0;

export const joinedFrom = (source: UnitSource): Unit[] =>
  state().units.filter(({ joined, status }) => joined === source && status !== "out_of_service");

export function JoinedUnits({ units }: { units: Unit[] }) {
  return (
    <List>
      {units.map((unit) => (
        <Item
          key={unit.id}
          title={unit.id}
          badge={<Badge tone={STATUS_TONES[unit.status]}>{STATUSES[unit.status]}</Badge>}
          detail={`${UNIT_TYPES[unit.type]} · ${stationName(unit.station)}`}
        >
          {!isBusy(unit) && (
            <Button label={`Stand down ${unit.id}`} onClick={() => standDown(unit.id)}>
              Stand down
            </Button>
          )}
        </Item>
      ))}
    </List>
  );
}
