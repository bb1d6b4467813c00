import { href } from "../../app/route";
import { state } from "../../app/state";
import { Button, Screen } from "../../ui";
import { busiestFirst, HospitalCard } from "../bay/hospitals";
import { Forecast } from "../forecast";
import { FeedQuiet, LevelSummary } from "../level/summary";
import { Quiet, Section } from "../parts/section";
import { isOfficer } from "../rights";
import { DueTasks } from "../tasks/due";
import { Decisions } from "./decisions";

function Stuck() {
  const busy = busiestFirst().filter(({ units }) => units.length > 0);
  return (
    <Section title="Units at hospitals">
      {busy.length === 0 && <Quiet>No unit is at a hospital.</Quiet>}
      <div class="board-queues">
        {busy.map((hospital) => (
          <HospitalCard key={hospital.id} hospital={hospital} />
        ))}
      </div>
    </Section>
  );
}

/** The first screen: what level and why, what needs a decision, and where the units are stuck. */
export function Overview() {
  return (
    <div class="board-home">
      <Screen title={state().plan.name} wide>
        <FeedQuiet />
        <LevelSummary action={isOfficer() && <Button href={href("level")}>Review level</Button>} />
        <div class="board-split">
          <div class="stack loose">
            <Decisions />
            <DueTasks />
            <Forecast />
          </div>
          <Stuck />
        </div>
      </Screen>
    </div>
  );
}
