import { state } from "../../session/state";
import { Button, Card, Screen } from "../../ui";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";
import { HospitalAlert } from "./alert";
import { LevelList } from "./list";
import { OverrideSheet } from "./override";
import { ProposedRise } from "./proposed";
import { Review } from "./review";
import { FeedQuiet, LevelSummary, levelName } from "./summary";
import { seesTrend, TrendView } from "./trend";
import { Unanswered } from "./unanswered";

export function LevelScreen() {
  const { level } = state();
  return (
    <Screen title="Level" wide>
      <FeedQuiet />
      <LevelSummary />
      <div class="board-split even">
        <div class="stack">
          <ProposedRise />
          <Review />
          {!level.review_due && seesTrend() && (
            <Card title="Trend">
              <p>
                The figures support <strong>{levelName(level.target)}</strong>.
              </p>
              <TrendView />
            </Card>
          )}
          {may("level.set") && (
            <Card title="Override">
              <p>Set any level, with a reason. The plan's rules resume when the hold ends, or if things get worse.</p>
              <Button onClick={() => openSheet(<OverrideSheet />)}>Override the level</Button>
            </Card>
          )}
          <HospitalAlert />
        </div>
        <div class="stack loose">
          <Unanswered />
          <LevelList />
        </div>
      </div>
    </Screen>
  );
}
