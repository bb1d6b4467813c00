import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../../session";
import { state } from "../../session/state";
import { messageOf } from "../../sync/http";
import { Loaded, Loading, Notice, Screen } from "../../ui";
import type { WhatIfReply, WhatIfRequest, WhatIfStart } from "../../wire/forecast";
import { type Choices, ChoicesCard } from "./choices";
import { DropZone, megabytes } from "./drop";
import { answered, QuestionCard } from "./question";
import { ReportView } from "./report";
import "./whatif.css";

type Outcome = WhatIfReply | { error: string } | { replaying: string };

export default function WhatIf() {
  const subtitle = (
    <p class="muted">Run your plan over past calls, and see what more units or quicker hospitals would have saved.</p>
  );
  return (
    <Screen title="What if" subtitle={subtitle} wide>
      <Loaded load={() => api<WhatIfStart>("/whatif")}>{(start) => <Replayer start={start} />}</Loaded>
    </Screen>
  );
}

async function replay(file: File, choices: Choices, start: WhatIfStart): Promise<Outcome> {
  if (file.size > start.max_bytes)
    return { error: `${file.name} is over the limit of ${megabytes(start)}. Split it by period, or gzip it.` };
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) return { error: `${file.name} could not be read. If it has changed, choose it again.` };
  const request: WhatIfRequest = { name: file.name, ...choices };
  const body = new Blob([JSON.stringify(request), "\n", content]);
  return api<WhatIfReply>("/whatif", body).catch((error) => ({ error: messageOf(error) }));
}

function Replayer({ start }: { start: WhatIfStart }) {
  const { fleet, cap_minutes } = start;
  const zone = state().plan.time_zone;
  const [choices, setChoices] = useState<Choices>({ fleet, cap_minutes, zone, map: "", other_plan: "" });
  const [file, setFile] = useState<File>();
  const [outcome, setOutcome] = useState<Outcome>();
  // Answers are about one file's columns and dates, so another file starts without them.
  const answers = useRef<[string, string | string[]][]>([]);
  const result = useRef<HTMLDivElement>(null);
  // On a phone the answer would otherwise appear out of sight, below the form.
  useEffect(() => void result.current?.firstElementChild?.scrollIntoView({ block: "nearest" }), [outcome]);
  const run = async (next: File) => {
    if (outcome && "replaying" in outcome) return;
    if (next !== file) answers.current = [];
    setFile(next);
    setOutcome({ replaying: next.name });
    const map = answers.current.reduce((text, answer) => answered(text, ...answer), choices.map);
    setOutcome(await replay(next, { ...choices, map }, start));
  };
  return (
    <div class="stack whatif">
      <div class="whatif-halves">
        <DropZone start={start} onFile={run} />
        <ChoicesCard start={start} choices={choices} onChange={setChoices} onRun={file && (() => run(file))} />
      </div>
      <div class="stack whatif-result" ref={result}>
        {outcome && "replaying" in outcome && <Loading>Replaying {outcome.replaying}</Loading>}
        {outcome && "error" in outcome && <Notice tone="danger">{outcome.error}</Notice>}
        {outcome && "report" in outcome && <ReportView {...outcome} />}
        {outcome && "question" in outcome && file && (
          <QuestionCard
            question={outcome.question}
            onAnswer={(answer) => {
              answers.current.push([outcome.question.setting, answer]);
              return run(file);
            }}
          />
        )}
      </div>
    </div>
  );
}
