import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const keepFromApp = (event: Event) => event.stopPropagation();

/**
 * Hides the whole app and takes all input while it is rendered. The app stays mounted beneath, so a half-filled form
 * or an open sheet is as it was left.
 */
export function Cover({ label, children }: { label: string; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const raise = () => {
    dialog.current?.close();
    dialog.current?.showModal();
  };
  useLayoutEffect(() => {
    const typing = document.activeElement;
    // The dialog opened last is the one that takes input, and a hidden sheet may open after this one.
    const sheets = new MutationObserver(
      (changes) => changes.some(({ target }) => target !== dialog.current) && raise(),
    );
    sheets.observe(document.body, { subtree: true, attributeFilter: ["open"] });
    document.documentElement.classList.add("covered");
    addEventListener("keydown", keepFromApp, { capture: true });
    raise();
    return () => {
      sheets.disconnect();
      document.documentElement.classList.remove("covered");
      removeEventListener("keydown", keepFromApp, { capture: true });
      queueMicrotask(() => typing instanceof HTMLElement && typing.focus({ preventScroll: true }));
    };
  }, []);
  return (
    <dialog class="cover" ref={dialog} aria-label={label} onClose={() => dialog.current?.open || raise()}>
      <div class="cover-body stack">{children}</div>
    </dialog>
  );
}
