import { Download } from "lucide-preact";
import { useState } from "preact/hooks";
import { session } from "../../session";
import { download } from "../../session/download";
import { messageOf, unreachable } from "../../sync/http";
import { Button, Notice } from "../../ui";

/** An answer with no file name came from something in the way, such as a Wi-Fi sign-in page. */
async function fetchFile(path: string): Promise<File> {
  const response = await session().connection.client.call(path);
  const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
  const content = await response.blob().catch(() => undefined);
  if (!name || !content) throw unreachable();
  return new File([content], name, { type: content.type });
}

interface Offer {
  text: string;
  label?: string;
  path: string;
}

export const formatsOf = (query: Record<string, string>, of: string): Offer[] =>
  ["PDF", "XLSX", "CSV"].map((text) => ({
    text,
    label: `${text} of ${of}`,
    path: `/report.${text.toLowerCase()}?${new URLSearchParams(query)}`,
  }));

export function Downloads({ offers, quiet }: { offers: Offer[]; quiet?: boolean }) {
  const [error, setError] = useState<string>();
  const take = (path: string) => {
    setError(undefined);
    return fetchFile(path).then(download, (failure) => setError(messageOf(failure)));
  };
  return (
    <>
      <div class="cluster">
        {offers.map(({ text, label, path }) => (
          <Button key={text} kind={quiet ? "quiet" : "plain"} icon={Download} label={label} onClick={() => take(path)}>
            {text}
          </Button>
        ))}
      </div>
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  );
}
