import type { ComponentChildren } from "preact";
import { storeText, textOf } from "../../session/texts";
import { Check, Sheet } from "../../ui";
import { useOneAtATime } from "../../ui/button";
import { closeSheet, openSheet } from "../parts/sheets";

const KEYS_OFF = "desk keys off";
const CARDS = ".calls-queue .calls-card";

const KEYS = {
  N: "Enter a new call. Enter saves it",
  T: "Enter a transfer, where the plan has them",
  F: "Find an active call, by its number, address or unit",
  Esc: "Leave the form for the first call in the queue",
  J: "Next call",
  K: "Previous call",
  A: "Accept the advice for the marked call",
  O: "Choose other units",
  C: "Log a call back",
  E: "Edit the call",
  D: "Details, and closing the call",
};

interface KeyButtonProps {
  /** The key that presses it while its call is marked. */
  letter: keyof typeof KEYS;
  primary?: boolean;
  onClick: () => unknown;
  children: ComponentChildren;
}

export function KeyButton({ letter, primary, onClick, children }: KeyButtonProps) {
  const act = useOneAtATime(onClick);
  return (
    <button type="button" class={primary ? "button primary" : "button"} aria-keyshortcuts={letter} onClick={act}>
      {children}
      <kbd aria-hidden>{letter}</kbd>
    </button>
  );
}

export function markCall(id: string): void {
  [...document.querySelectorAll<HTMLElement>(CARDS)].find((card) => card.dataset.call === id)?.focus();
}

function step(by: number): void {
  const cards = [...document.querySelectorAll<HTMLElement>(CARDS)];
  const at = cards.findIndex((card) => card.contains(document.activeElement));
  cards[at < 0 ? 0 : at + by]?.focus();
}

/** A sheet opened by a key is ready to be typed in. */
function press(letter: string): void {
  const card = document.activeElement?.closest(".calls-card");
  card?.querySelector<HTMLElement>(`[aria-keyshortcuts="${letter}"]`)?.click();
  requestAnimationFrame(() => document.querySelector<HTMLElement>("dialog[open] form :is(input, select)")?.focus());
}

/** A held key never repeats an action, and the mark never moves by itself, so no call is dispatched by accident. */
export function listenForKeys(enter: (transfer: boolean) => void): () => void {
  const actions: Record<string, (() => void) | undefined> = {
    N: () => enter(false),
    T: () => enter(true),
    F: () => document.querySelector<HTMLElement>(".calls-active input")?.focus(),
    J: () => step(1),
    K: () => step(-1),
    ...Object.fromEntries([..."AOCED"].map((letter) => [letter, () => press(letter)])),
  };
  const listen = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || document.querySelector("dialog[open]"))
      return;
    const typing = event.target instanceof HTMLElement && event.target.closest("form, input") && event.target;
    if (typing && event.key === "Escape") {
      typing.blur();
      step(1);
    }
    const action = !typing && !textOf<boolean>(KEYS_OFF) && actions[event.key?.toUpperCase()];
    if (!action) return;
    event.preventDefault();
    action();
  };
  addEventListener("keydown", listen);
  return () => removeEventListener("keydown", listen);
}

function KeysSheet() {
  return (
    <Sheet title="Keys" onClose={closeSheet}>
      <dl class="calls-keys">
        {Object.entries(KEYS).map(([key, does]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <Check checked={!textOf<boolean>(KEYS_OFF)} onChange={(on) => storeText(KEYS_OFF, !on).catch(reportError)}>
        Use the letter keys
      </Check>
    </Sheet>
  );
}

export const showKeys = () => openSheet(<KeysSheet />);
