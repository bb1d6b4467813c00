import { unreachable } from "../sync/http";
import { session } from ".";

const URL_LIFETIME_MS = 60_000;

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(URL.revokeObjectURL, URL_LIFETIME_MS, href);
}

/**
 * Fetches a file with the access token, which a plain link cannot carry. A reply of another type came from a proxy or a
 * Wi-Fi sign-in page.
 */
export async function fileFrom(path: string, name: string, type: string): Promise<File> {
  const content = await (await session().connection.client.call(path)).blob();
  if (!content.type.startsWith(type)) throw unreachable();
  return new File([content], name, { type });
}

export const downloadFrom = (path: string, name: string, type: string): Promise<void> =>
  fileFrom(path, name, type).then(download);
