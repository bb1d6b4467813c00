import { useEffect, useRef, useState } from "preact/hooks";
import { count } from "../../display";
import { messageOf } from "../../sync/http";
import { Button, Notice, Sheet } from "../../ui";
import { closeSheet } from "../parts/sheets";
import type { Listed } from "./lists";
import { type Query, sizeOf, WORDS } from "./lists";
import { settleInSteps } from "./settling";

interface Progress {
  stage: "asking" | "running" | "stopping" | "stopped" | "failed" | "finished";
  settled: number;
  skipped: number;
  error?: string;
}

/** Closing the sheet stops it too, so that nothing is settled out of sight. */
function useSettling(query: Query, chosen: Listed[] | undefined) {
  const [progress, setProgress] = useState<Progress>({ stage: "asking", settled: 0, skipped: 0 });
  const stopped = useRef(false);
  const stop = () => {
    stopped.current = true;
    setProgress((was) => ({ ...was, stage: "stopping" }));
  };
  useEffect(() => stop, []);
  const start = async () => {
    // Each run starts from the newest, and so meets again what the last one skipped.
    const sum = { settled: progress.settled, skipped: 0 };
    stopped.current = false;
    setProgress({ ...sum, stage: "running" });
    try {
      for await (const { settled, skipped, last } of settleInSteps(query, chosen)) {
        sum.settled += settled;
        sum.skipped += skipped;
        const unfinished = stopped.current ? "stopped" : "running";
        setProgress({ ...sum, stage: last ? "finished" : unfinished });
        if (stopped.current) break;
      }
    } catch (failure) {
      setProgress({ ...sum, stage: "failed", error: messageOf(failure) });
    }
  };
  return { ...progress, start, stop };
}

const LEADS: Record<Progress["stage"], string> = {
  asking: "",
  running: "Working",
  stopping: "Stopping",
  stopped: "Stopped",
  failed: "Interrupted",
  finished: "Finished",
};

interface SettleProps {
  title: string;
  query: Query;
  /** With none, it settles all that match the query. */
  chosen?: Listed[];
  /** Called when the sheet closes after it has settled or skipped any. */
  onSettled?: () => void;
}

/** Says what settling does, and does it with its progress in view. */
export function SettleSheet({ title, query, chosen, onSettled }: SettleProps) {
  const { stage, settled, skipped, error, start, stop } = useSettling(query, chosen);
  const [total] = useState(chosen?.length ?? (query.author ? undefined : sizeOf(query.list)));
  const { noun, settling } = WORDS[query.list];
  const working = stage === "running" || stage === "stopping";
  const close = () => {
    closeSheet();
    if (settled + skipped > 0) onSettled?.();
  };
  const why =
    noun === "record"
      ? "already dealt with, or a dispute over a patient, which needs your decision"
      : "already dealt with";
  return (
    <Sheet title={title} onClose={close}>
      <p>{settling} Nothing is deleted.</p>
      {query.list === "whole" && !query.author && !chosen && (
        <Notice tone="warn" title="This includes everyone's records">
          It dismisses flags that you may not have read. To clear one sender's records, choose them under From.
        </Notice>
      )}
      <div class="stack tight" role="status">
        {stage !== "asking" && (
          <strong>
            {LEADS[stage]}: {count(settled, noun)} settled.
          </strong>
        )}
        {!working && skipped > 0 && (
          <p>
            {skipped} skipped: {why}.
          </p>
        )}
      </div>
      {working && (
        <progress
          class="board-progress"
          aria-label="Settling"
          {...(total && { value: settled + skipped, max: total })}
        />
      )}
      {error && <Notice tone="danger">{error}</Notice>}
      {/* The two buttons never move, so that a double tap cannot hit a different one. */}
      <div class="pair">
        <Button onClick={working ? stop : close} disabled={stage === "stopping"}>
          {working ? "Stop" : stage === "asking" ? "Cancel" : "Done"}
        </Button>
        <Button kind="primary" onClick={start} disabled={working || stage === "finished"}>
          {stage === "stopped" || stage === "failed" ? "Carry on" : "Settle"}
        </Button>
      </div>
    </Sheet>
  );
}
