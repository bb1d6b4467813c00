import { signal } from "@preact/signals";
import { CircleCheck, TriangleAlert, X } from "lucide-preact";
import { Button } from "./button";
import { Icon } from "./icon";

interface Toast {
  text: string;
  undo?: () => unknown;
  /** A failure stays until it is dismissed or replaced. */
  failed?: boolean;
}

const SHOWN_MS = 10_000;
const toast = signal<Toast | null>(null);
let timer: ReturnType<typeof setTimeout> | undefined;

export function showToast(next: Toast | null): void {
  clearTimeout(timer);
  toast.value = next;
  if (next && !next.failed) timer = setTimeout(showToast, SHOWN_MS, null);
}

/** An open sheet makes the page behind it inert, so each sheet draws failures itself. */
export function Toasts({ failuresOnly }: { failuresOnly?: boolean }) {
  const shown = failuresOnly && !toast.value?.failed ? null : toast.value;
  return (
    <div role="status">
      {shown && (
        <div class={shown.failed ? "toast failed" : "toast"}>
          <Icon of={shown.failed ? TriangleAlert : CircleCheck} size={20} />
          <span class="grow">{shown.text}</span>
          {shown.undo && (
            <Button kind="quiet" onClick={shown.undo}>
              Undo
            </Button>
          )}
          <Button icon={X} label="Dismiss" onClick={() => showToast(null)} />
        </div>
      )}
    </div>
  );
}
