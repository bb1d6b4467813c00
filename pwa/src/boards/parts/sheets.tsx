import { signal } from "@preact/signals";
import { Fragment, type VNode } from "preact";
import { type Entry, saveAll } from "../../session/save";

const current = signal<{ sheet: VNode; key: number } | null>(null);
let opener: Element | null = null;
let opened = 0;

/** A sheet lives apart from the row that opened it, so a live update that removes the row leaves the typing alone. */
export function openSheet(sheet: VNode): void {
  if (!current.peek()) opener = document.activeElement;
  current.value = { sheet, key: opened++ };
}

export function closeSheet(): void {
  if (!current.peek()) return;
  current.value = null;
  requestAnimationFrame(() => {
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  });
}

/** The sheet stays open when the save fails, so that nothing typed is lost. */
export async function saveAndClose(entries: Entry[], toast: string): Promise<void> {
  if (await saveAll(entries, toast)) closeSheet();
}

export const OpenSheet = () => current.value && <Fragment key={current.value.key}>{current.value.sheet}</Fragment>;

addEventListener("hashchange", closeSheet);
