import { BookOpen, ChevronDown, Download } from "lucide-preact";
import { fullTime } from "../../display";
import { download } from "../../session/download";
import { state } from "../../session/state";
import { Badge, Button, Card, List, Row, Screen, Sheet } from "../../ui";
import type { PlanSection, Plans } from "../../wire/admin";
import { Fetched, useFetched } from "../parts/fetched";
import { LongList, Section } from "../parts/section";
import { closeSheet, openSheet } from "../parts/sheets";
import { PlanPicker, previewPlan } from "./preview";

function BuiltinSheet({ builtin }: Pick<Plans, "builtin">) {
  return (
    <Sheet title="Built-in plans" onClose={closeSheet}>
      <p class="muted small">Each is a reading of a published policy. Its county has not reviewed it.</p>
      <List>
        {builtin.map(({ id, name, source }) => (
          <Row key={id} title={name} onClick={() => previewPlan(new File([source], `${id}.yaml`))} />
        ))}
      </List>
    </Sheet>
  );
}

function Versions({ versions }: Pick<Plans, "versions">) {
  const newestFirst = versions.map((version, index) => ({ ...version, number: index + 1 })).reverse();
  return (
    <LongList items={newestFirst}>
      {({ seq, number, name, at, by, source }) => {
        const file = () => new File([source], `plan-version-${number}.yaml`);
        return (
          <li key={seq} class="row">
            <span class="grow">
              <span class="row-title">
                Version {number} {number === versions.length && <Badge tone="ok">In force</Badge>}
              </span>
              <span class="row-detail">{[name, fullTime(at), by].filter(Boolean).join(" · ")}</span>
            </span>
            {number < versions.length && (
              <Button kind="quiet" label={`Go back to version ${number}`} onClick={() => previewPlan(file())}>
                Go back
              </Button>
            )}
            <Button icon={Download} label={`Download version ${number}`} onClick={() => download(file())} />
          </li>
        );
      }}
    </LongList>
  );
}

const Part = ({ section: { title, sentences }, open }: { section: PlanSection; open: boolean }) => (
  <li>
    <details class="admin-part" open={open}>
      <summary class="row">
        <span class="grow">{title}</span>
        <ChevronDown size={18} aria-hidden />
      </summary>
      <ul class="bullets">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </details>
  </li>
);

export default function Plan() {
  return (
    <Screen title="Plan" subtitle={<p class="muted small">{state().plan.name}</p>} wide>
      <Fetched from={useFetched<Plans>("/plans", JSON.stringify(state().plan))}>
        {({ sections, versions, builtin }) => (
          <div class="admin admin-split">
            <div class="stack loose">
              <Card title="Change the plan">
                <p class="muted small">
                  Download the version in force, edit it and upload it. You see what changes before it is activated.
                </p>
                <PlanPicker label="Upload a plan file" />
                <Button icon={BookOpen} onClick={() => openSheet(<BuiltinSheet builtin={builtin} />)}>
                  Choose a built-in plan
                </Button>
              </Card>
              <Section title="Versions">
                <Versions versions={versions} />
              </Section>
            </div>
            <Section title="What the plan says">
              <List>
                {sections.map((section, index) => (
                  <Part key={section.title} section={section} open={index === 0} />
                ))}
              </List>
            </Section>
          </div>
        )}
      </Fetched>
    </Screen>
  );
}
