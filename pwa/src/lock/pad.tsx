import { Delete } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./lock.css";

const DIGITS = [..."1234567890"];

interface PadProps {
  typed: string;
  /** How many dots to draw while fewer digits are typed. */
  places: number;
  disabled?: boolean;
  onChange: (typed: string) => void;
}

/** The phone's own keyboard is too small for gloves, and would offer to remember the PIN. */
export function Pad({ typed, places, disabled, onChange }: PadProps) {
  const pad = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const press = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) => {
      const covered = !pad.current || getComputedStyle(pad.current).visibility === "hidden";
      if (disabled || covered || ctrlKey || metaKey || altKey) return;
      if (DIGITS.includes(key)) onChange(typed + key);
      if (key === "Backspace") onChange(typed.slice(0, -1));
    };
    addEventListener("keydown", press, { capture: true });
    return () => removeEventListener("keydown", press, { capture: true });
  });
  const key = { type: "button", class: "button", disabled } as const;
  return (
    <div class="pad" ref={pad}>
      <div class="pad-dots" role="status">
        <span class="unseen">{typed.length} entered</span>
        {Array.from({ length: Math.max(places, typed.length) }, (_, n) => (
          <i key={n} class={n < typed.length ? "filled" : undefined} />
        ))}
      </div>
      {DIGITS.map((digit) => (
        <button {...key} key={digit} data-digit={digit} onClick={() => onChange(typed + digit)}>
          {digit}
        </button>
      ))}
      <button {...key} aria-label="Delete" onClick={() => onChange(typed.slice(0, -1))}>
        <Delete size={28} aria-hidden />
      </button>
    </div>
  );
}
