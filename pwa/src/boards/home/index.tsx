import { Hospital } from "lucide-preact";
import { Elapsed } from "../../display";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, List, Row, Screen } from "../../ui";
import { busiestFirst, HospitalCard } from "../bay/hospitals";
import { Forecast } from "../forecast";
import { FeedQuiet, LevelSummary } from "../level/summary";
import { oldestFirst } from "../parts/outstanding";
import { isOfficer } from "../parts/rights";
import { Quiet, Section } from "../parts/section";
import { DueTasks } from "../tasks/due";
import { ServerWarnings } from "../upkeep/warnings";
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

/** On a phone the hospitals are below every decision, so the worst of them is said at the top. */
function LongestWait() {
  const waits = state().hospitals.flatMap(({ name, units }) => units.map(({ id, since }) => ({ id, name, since })));
  const [longest] = waits.toSorted(oldestFirst(({ since }) => since));
  if (!longest) return null;
  const title = (
    <>
      Longest wait <Elapsed since={longest.since} />
    </>
  );
  return (
    <div class="phone-only">
      <List>
        <Row icon={Hospital} title={title} detail={`${longest.id} at ${longest.name}`} href={href("bay")} />
      </List>
    </div>
  );
}

/** The first screen: what level and why, what needs a decision, and where the units are stuck. */
export function Overview() {
  return (
    <div class="board-home">
      <Screen title={state().plan.name} wide>
        <FeedQuiet />
        {isOfficer() && <ServerWarnings />}
        <LevelSummary action={isOfficer() && <Button href={href("level")}>Review level</Button>} />
        <LongestWait />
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
