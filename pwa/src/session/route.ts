import { signal } from "@preact/signals";
import { showToast } from "../ui/toast";

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const read = () => location.hash.replace(/^#\/?/, "").split("/").filter(Boolean).map(decode);

/** The parts of the address: `#/patient/7/form` is ["patient", "7", "form"]. */
export const route = signal(read());

export const href = (...parts: string[]): string => `#/${parts.map(encodeURIComponent).join("/")}`;

/** Goes to a screen as a link would, which also clears the toast. */
export function followLink(...parts: string[]): void {
  location.hash = href(...parts);
}

/** Goes to a screen at once and keeps the toast, as is wanted after a save. */
export function go(...parts: string[]): void {
  followLink(...parts);
  route.value = parts;
}

addEventListener("hashchange", () => {
  if (href(...read()) === href(...route.value)) return;
  // The person has moved on, and an Undo left over the next screen would be tapped by accident.
  showToast(null);
  route.value = read();
});
