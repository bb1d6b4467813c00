import { useState } from "preact/hooks";
import { Button, Card, Check, Chips } from "../../ui";
import type { Question } from "../../wire/forecast";

const TITLES: Record<string, string> = {
  date_order: "Which comes first in this file's dates?",
  transport_types: "Which types of unit transport patients?",
  dispatched: "Which column is the time of dispatch?",
  cleared: "Which column is the time when the unit cleared?",
};

const LABELS = new Map([
  ["month-first", "Month first"],
  ["day-first", "Day first"],
]);

/** The map with this answer in place of any earlier one. JSON is also YAML, so any heading is quoted safely. */
export function answered(map: string, setting: string, answer: string | string[]): string {
  const others = map.split("\n").filter((line) => line.trim() && !line.startsWith(`${setting}:`));
  return [...others, `${setting}: ${JSON.stringify(answer)}`].join("\n");
}

interface Props {
  question: Question;
  onAnswer: (answer: string | string[]) => unknown;
}

export function QuestionCard({ question: { setting, problem, options }, onAnswer }: Props) {
  return (
    <Card title={TITLES[setting] ?? `Which column is “${setting.replaceAll("_", " ")}”?`} tone="warn">
      <p class="muted" role="status">
        {problem}.
      </p>
      {setting === "transport_types" ? (
        <Several options={options} onAnswer={onAnswer} />
      ) : (
        <Chips
          label="Choose one"
          options={options.map((value) => ({ value, label: LABELS.get(value) ?? value }))}
          value={undefined}
          onChange={onAnswer}
        />
      )}
    </Card>
  );
}

function Several({ options, onAnswer }: { options: string[] } & Pick<Props, "onAnswer">) {
  const [ticked, setTicked] = useState<string[]>([]);
  const tick = (option: string, on: boolean) =>
    setTicked(on ? [...ticked, option] : ticked.filter((each) => each !== option));
  return (
    <>
      {options.map((option) => (
        <Check key={option} checked={ticked.includes(option)} onChange={(on) => tick(option, on)}>
          {option}
        </Check>
      ))}
      <Button kind="primary" disabled={ticked.length === 0} onClick={() => onAnswer(ticked)}>
        Replay with these
      </Button>
    </>
  );
}
