import { unreachable } from "../sync/http";
import { session } from ".";

const KEPT_MS = 60_000;

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(URL.revokeObjectURL, KEPT_MS, href);
}

/** What a route gives, since a plain link cannot carry the token. Another type came from something in the way. */
export async function fileFrom(path: string, name: string, type: string): Promise<File> {
  const content = await (await session().line.caller.call(path)).blob();
  if (!content.type.startsWith(type)) throw unreachable();
  return new File([content], name, { type });
}

export const downloadFrom = (path: string, name: string, type: string): Promise<void> =>
  fileFrom(path, name, type).then(download);
