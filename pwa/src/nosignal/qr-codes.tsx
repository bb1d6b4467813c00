import { Pause, Play, SkipForward } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import encodeQR from "qr";
import { Button } from "../ui";

/** Long enough for several camera frames, and slower than the three flashes a second that WCAG allows. */
const FRAME_MS = 400;

/** The browser drops the lock whenever the page is hidden, and may refuse it to save power. */
function useAwake(): void {
  useEffect(() => {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const hold = () => {
      if (!document.hidden) lock = navigator.wakeLock?.request("screen").catch(() => undefined);
    };
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      void lock?.then((held) => held?.release());
    };
  }, []);
}

function Modules({ text }: { text: string }) {
  const { size, path } = useMemo(() => {
    const rows = encodeQR(text, "raw", { ecc: "medium", border: 4 });
    const squares = rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size: rows.length, path: squares.join("") };
  }, [text]);
  return (
    <svg class="nosignal-qr" role="img" aria-label="QR code" viewBox={`0 0 ${size} ${size}`}>
      <path d={path} />
    </svg>
  );
}

/** Shows the frames in turn and keeps the screen awake. */
export function QrCodes({ frames }: { frames: string[] }) {
  const [turn, setTurn] = useState(0);
  const [paused, setPaused] = useState(false);
  const several = frames.length > 1;
  const index = turn % frames.length;
  const next = () => setTurn((last) => last + 1);
  useAwake();
  useEffect(() => {
    if (!several || paused) return undefined;
    const timer = setInterval(next, FRAME_MS);
    return () => clearInterval(timer);
  }, [several, paused]);
  return (
    <div class="nosignal-square stack tight">
      <Modules text={frames[index] ?? ""} />
      {several && (
        <div class="spread">
          <span class="grow muted small numeric">
            Part {index + 1} of {frames.length}
          </span>
          {paused && <Button kind="quiet" icon={SkipForward} label="Next part" onClick={next} />}
          <Button kind="quiet" icon={paused ? Play : Pause} onClick={() => setPaused(!paused)}>
            {paused ? "Play" : "Pause"}
          </Button>
        </div>
      )}
    </div>
  );
}

/** A code in two halves, to read aloud or copy. */
export function Characters({ label, code }: { label: string; code: string }) {
  const half = code.length / 2;
  return (
    <p class="nosignal-typed">
      <span class="muted small">{label}</span>
      <code translate={false}>{`${code.slice(0, half)} ${code.slice(half)}`}</code>
    </p>
  );
}
