import { state } from "../../app/state";
import { Badge, Button, Card, List, levelTone, Row, Screen } from "../../ui";
import { Section } from "../parts/section";
import { may } from "../rights";
import { openSheet } from "../sheets";
import { HospitalAlert } from "./alert";
import { OverrideSheet } from "./override";
import { ProposedRise } from "./proposed";
import { Review } from "./review";
import { FeedQuiet, LevelSummary, levelName } from "./summary";
import { seesTrend, TrendView } from "./trend";
import { Unanswered } from "./unanswered";

function Mark({ id }: { id: string }) {
  const { level, plan } = state();
  if (id === level.id) return <Badge tone={levelTone(plan, id)}>In force</Badge>;
  return id === level.target ? <Badge>Figures support</Badge> : null;
}

export function LevelScreen() {
  const { plan, level } = state();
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
          <Section title={`The plan: ${plan.name}`}>
            <List>
              {plan.levels.map(({ id, name, summary }) => (
                <Row key={id} title={name} detail={summary} aside={<Mark id={id} />} />
              ))}
            </List>
          </Section>
        </div>
      </div>
    </Screen>
  );
}
