import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button";
import { Toasts } from "./toast";

/** A modal that rises from the bottom of a phone. It is open for as long as it is rendered. */
export function Sheet({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }, []);
  // "close" comes a frame after Escape, and would shut a sheet that had been opened again meanwhile.
  const cancel = (event: Event) => {
    if (!event.cancelable) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog class="sheet" ref={dialog} aria-labelledby={id} onCancel={cancel} onClose={onClose}>
      <div class="sheet-head spread">
        <h2 id={id} tabIndex={-1}>
          {title}
        </h2>
        <Button icon={X} label="Close" onClick={onClose} />
      </div>
      <div class="sheet-body stack">{children}</div>
      <Toasts failuresOnly />
    </dialog>
  );
}
