import { useState } from "preact/hooks";
import { CODES, clockTime, count } from "../../display";
import { unitOptions } from "../../display/options";
import { api } from "../../session";
import { state } from "../../session/state";
import { Badge, Button, Failure, List, Loading, Row, Screen, useLoad } from "../../ui";
import type { LogLine } from "../../wire/replies";
import { Quiet } from "../parts/section";
import { Select } from "../parts/select";
import { openSheet } from "../parts/sheets";
import RecordSheet from "../records/sheet";
import { type Filter, matches, TOPICS, wordsOf } from "./lines";

const SHOWN = 50;
const MOST_PER_REQUEST = 1000;
const MOST_REQUESTS = 5;
const LATE_MS = 120_000;

interface Page {
  lines: LogLine[];
  /** Everything after this position has been looked at. */
  from: number;
}

/** The log pages forward, so it is read in windows back from `end` until a screenful matches. */
async function pageBefore(end: number, filter: Filter): Promise<Page> {
  const page: Page = { lines: [], from: end };
  for (let i = 0; i < MOST_REQUESTS && page.from > 0 && page.lines.length < SHOWN; i++) {
    const limit = Math.min(page.from, filter.unit || filter.topic ? MOST_PER_REQUEST : SHOWN);
    const { records } = await api<{ records: LogLine[] }>(`/records?after=${page.from - limit}&limit=${limit}`);
    page.lines.push(...records.filter((line) => matches(line, filter)).reverse());
    page.from -= limit;
  }
  return page;
}

function Verdict({ line: { result, flags } }: { line: LogLine }) {
  if (result === "refused") return <Badge tone="danger">Refused</Badge>;
  if (result === "review") return <Badge tone="high">In review</Badge>;
  return flags.length ? <Badge tone="warn">Flagged</Badge> : null;
}

function Entry({ line }: { line: LogLine }) {
  const { id, kind, received_at, author, unit, message, flags } = line;
  const at = Date.parse(line.at) > 0 ? line.at : received_at;
  const title = wordsOf(line);
  const late = Math.abs(Date.parse(received_at) - Date.parse(at)) > LATE_MS && `received ${clockTime(received_at)}`;
  const why = message ?? flags.map((flag) => CODES[flag]).join(" ");
  return (
    <Row
      title={
        <>
          <time class="board-when" dateTime={at}>
            {clockTime(at)}
          </time>{" "}
          {title}
        </>
      }
      detail={[author, unit && !author.includes(unit) && unit, late, why].filter(Boolean).join(" · ")}
      aside={<Verdict line={line} />}
      onClick={() => openSheet(<RecordSheet id={id} kind={kind} at={at} title={title} />)}
    />
  );
}

function Pages({ end, filter }: { end: number; filter: Filter }) {
  const { value: page, error, reload } = useLoad(() => pageBefore(end, filter));
  const [older, setOlder] = useState(false);
  if (error) return <Failure message={error} retry={reload} />;
  if (!page) return <Loading />;
  return (
    <>
      {page.lines.length === 0 && !older && <Quiet>No such record is in this stretch of the log.</Quiet>}
      <List>
        {page.lines.map((line) => (
          <Entry key={line.seq} line={line} />
        ))}
      </List>
      {older && <Pages end={page.from} filter={filter} />}
      {!older && page.from > 0 && <Button onClick={() => setOlder(true)}>Show older records</Button>}
    </>
  );
}

/** New records wait behind a button, so that a row never moves from under a finger. */
export default function Log() {
  const { seq } = state();
  const [end, setEnd] = useState(seq);
  const [unit, setUnit] = useState("");
  const [topic, setTopic] = useState<Filter["topic"]>("");
  const newer = seq !== end && (
    <Button onClick={() => setEnd(seq)}>{seq > end ? `Show ${count(seq - end, "new record")}` : "Refresh"}</Button>
  );
  return (
    <Screen title="Log" aside={newer} wide>
      <div class="pair board-filter">
        <Select
          label="Show"
          options={Object.keys(TOPICS).map((value) => ({ value, label: value }))}
          value={topic}
          onChange={(value) => setTopic(value as Filter["topic"])}
          none="Everything"
        />
        <Select label="Unit" options={unitOptions()} value={unit} onChange={setUnit} none="Every unit" />
      </div>
      <div class="stack board-rows">
        <Pages key={`${end} ${unit} ${topic}`} end={end} filter={{ unit, topic }} />
      </div>
    </Screen>
  );
}
