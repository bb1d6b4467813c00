import { signal } from "@preact/signals";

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

export function go(...parts: string[]): void {
  location.hash = href(...parts);
  route.value = parts;
}

addEventListener("hashchange", () => {
  route.value = read();
});
