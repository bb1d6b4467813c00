import { CircleCheck, WifiOff } from "lucide-preact";
import { useState } from "preact/hooks";
import { count } from "../../display";
import { live, state } from "../../session/state";
import { Button, Check, Empty, Failure, List, Loading } from "../../ui";
import { Select } from "../parts/select";
import { openSheet } from "../parts/sheets";
import { ListLine } from "./line";
import { type ListName, type Query, sizeOf, WORDS } from "./lists";
import { type Line, usePage } from "./page";
import { SettleSheet } from "./settle";

interface View {
  author?: { value: string; label: string };
  /** Where each page after the first begins, up to the one shown. */
  starts: string[];
}

/** One author's flood can fill every page, so the whole inbox also offers the authors in the live one. */
function authorsOf(list: ListName, lines: Line[]) {
  const waiting = list === "whole" ? state().inbox.filter((item) => !item.resolution) : [];
  const names = new Map([...waiting, ...lines.toReversed()].map((line) => [line.author_id, line.author]));
  return [...names].map(([value, label]) => ({ value, label })).sort((a, b) => a.label.localeCompare(b.label));
}

const among = (lines: Line[], line: Line) => lines.some(({ record }) => record === line.record);

function Unread({ error, retry }: { error?: string; retry: () => void }) {
  if (!error) return <Loading />;
  if (live.value) return <Failure message={error} retry={retry} />;
  return (
    <Empty icon={WifiOff} title="This list needs a signal">
      It will load when the signal returns.
    </Empty>
  );
}

interface PageProps {
  list: ListName;
  view: View;
  show: (view: View) => void;
  /** The ticked lines of every page. */
  ticked: Line[];
  setTicked: (lines: Line[]) => void;
}

function OnePage({ list, view, show, ticked, setTicked }: PageProps) {
  const { author, starts } = view;
  const query: Query = { list, author: author?.value };
  const { lines, next, error, retry } = usePage(query, starts.at(-1));
  if (!lines) return <Unread error={error} retry={retry} />;
  const { noun, none } = WORDS[list];
  if (lines.length === 0 && !author && starts.length === 0) return <Empty icon={CircleCheck} title={none} />;
  const open = lines.filter((line) => !line.done);
  const elsewhere = ticked.filter((line) => !among(lines, line));
  const here = open.filter((line) => among(ticked, line));
  const chosen = [...elsewhere, ...here];
  const tick = (line: Line, on: boolean) =>
    setTicked(on ? [...ticked, line] : ticked.filter(({ record }) => record !== line.record));
  const settleChosen = () =>
    openSheet(
      <SettleSheet
        title={`Settle ${count(chosen.length, noun)}?`}
        query={query}
        chosen={chosen}
        onSettled={() => setTicked([])}
      />,
    );
  const all = author ? `Settle every ${noun} from ${author.label}?` : `Settle all ${count(sizeOf(list), noun)}?`;
  const startAgain = () => {
    setTicked([]);
    show({ starts: [] });
  };
  const settleAll = () => openSheet(<SettleSheet title={all} query={query} onSettled={startAgain} />);
  const authors = author ? [author] : authorsOf(list, lines);
  return (
    <>
      <Select
        label="From"
        none="Anyone"
        options={authors}
        value={author?.value ?? ""}
        onChange={(id) => show({ author: authors.find(({ value }) => value === id), starts: [] })}
      />
      <div class="spread">
        <Check
          checked={here.length > 0 && here.length === open.length}
          onChange={(on) => setTicked(on ? [...elsewhere, ...open] : elsewhere)}
        >
          Select all on this page
        </Check>
        <Button kind="quiet" disabled={!live.value} onClick={() => show(view)}>
          Refresh
        </Button>
      </div>
      {lines.length === 0 && <Empty icon={CircleCheck} title="None is left here" />}
      <List>
        {lines.map((line) => (
          <ListLine key={line.record} line={line} chosen={here.includes(line)} onChoose={(on) => tick(line, on)} />
        ))}
      </List>
      {(next || starts.length > 0) && (
        <div class="pair">
          <Button
            disabled={starts.length === 0 || !live.value}
            onClick={() => show({ author, starts: starts.slice(0, -1) })}
          >
            Newer
          </Button>
          <Button disabled={!next || !live.value} onClick={() => next && show({ author, starts: [...starts, next] })}>
            Older
          </Button>
        </div>
      )}
      <div class="dock board-settle">
        <div role="status" class="small">
          {!live.value
            ? "Settling many needs a signal. You can still open one."
            : error && `This list may be out of date. ${error}`}
        </div>
        <div class="pair">
          <Button disabled={!live.value || sizeOf(list) === 0} onClick={settleAll}>
            {author ? "Settle all of theirs" : `Settle all ${sizeOf(list)}`}
          </Button>
          <Button kind="primary" disabled={!live.value || chosen.length === 0} onClick={settleChosen}>
            Settle {chosen.length} selected
          </Button>
        </div>
      </div>
    </>
  );
}

/** A list that is read from the server a page at a time, and settled many at once. */
export function PagedList({ list }: { list: ListName }) {
  const [{ view, turn }, setShown] = useState<{ view: View; turn: number }>({ view: { starts: [] }, turn: 0 });
  const [ticked, setTicked] = useState<Line[]>([]);
  const show = (next: View) => {
    // Ticks last from page to page, and end with a refresh or another choice of author.
    if (next.starts.length === view.starts.length || next.author !== view.author) setTicked([]);
    setShown((was) => ({ view: next, turn: was.turn + 1 }));
    // The control that had the focus goes with the old page.
    document.querySelector<HTMLElement>(".screen h1")?.focus();
  };
  return <OnePage key={turn} list={list} view={view} show={show} ticked={ticked} setTicked={setTicked} />;
}
