import { ClipboardCheck, LocateFixed, Route, UsersRound } from "lucide-preact";
import { clockTime } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import { now } from "../../session/time";
import { Badge, Row } from "../../ui";
import { zoned } from "../../ui/zoned";
import type { UnitProps } from "../../unit";
import type { Unit } from "../../wire/state";
import { sharedUnit } from "./position";

const local = (ms: number) => zoned(ms, state().plan.time_zone);

export function confirmedToday({ confirmed_at }: Unit): boolean {
  if (!confirmed_at) return false;
  const then = local(Date.parse(confirmed_at));
  const today = local(now.value);
  return then.day === today.day && then.year === today.year;
}

/** Whether today's time for the status check has passed. */
export const checkIsLate = (): boolean => local(now.value).time >= (state().plan.desk.confirm_by ?? "24:00");

/** A plan with a daily status check also has its ambulances account for their times and miles. */
export const accountsDaily = (unit: Unit): boolean => transports(unit) && state().plan.desk.confirm_by !== undefined;

export const reportsCrews = (unit: Unit): boolean => state().plan.desk.reports_crews && unit.station !== "";

function StatusCheckRow({ unit }: UnitProps) {
  if (!accountsDaily(unit)) return null;
  const done = confirmedToday(unit) && unit.confirmed_at;
  return (
    <Row
      icon={ClipboardCheck}
      title="Daily status check"
      detail={done ? `Done ${clockTime(done)}` : `Due by ${state().plan.desk.confirm_by}`}
      aside={!done && checkIsLate() && <Badge tone="warn">Overdue</Badge>}
      href="#/duty/check"
    />
  );
}

export function DutyRows({ unit }: UnitProps) {
  const report = byId(state().stations, unit.station);
  return (
    <>
      <StatusCheckRow unit={unit} />
      {accountsDaily(unit) && <Row icon={Route} title="Mileage and exceptions" href="#/duty/response" />}
      {reportsCrews(unit) && (
        <Row
          icon={UsersRound}
          title="Station crews"
          detail={report && `Reported ${clockTime(report.at)}`}
          href="#/duty/station"
        />
      )}
      <Row
        icon={LocateFixed}
        title="Share position"
        aside={sharedUnit() === unit.id ? <Badge tone="ok">On</Badge> : <Badge>Off</Badge>}
        href="#/duty/position"
      />
    </>
  );
}
