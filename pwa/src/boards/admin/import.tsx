import { Download, FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { download } from "../../session/download";
import { messageOf } from "../../sync/http";
import { Button, Loading, Notice, Sheet, showToast } from "../../ui";
import type { Imported } from "../../wire/admin";
import { refetch } from "../parts/fetched";
import { closeSheet, openSheet } from "../parts/sheets";
import { FilePicker, upload } from "./file";

export interface Importable {
  path: string;
  /** "units". */
  plural: string;
  columns: string;
  /** A small file that would import, a line to an item. */
  example: string[];
}

const LIMIT_KIB = 8192;
const MOST_NAMED = 40;

function Named({ label, ids }: { label: string; ids: string[] }) {
  if (ids.length === 0) return null;
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
  return (
    <p>
      <strong>
        {ids.length} {label}:
      </strong>{" "}
      {ids.slice(0, MOST_NAMED).join(", ")}
      {more}
    </p>
  );
}

function Preview({ file, effect, apply }: { file: File; effect: Imported; apply: () => unknown }) {
  const total = effect.added.length + effect.changed.length;
  return (
    <>
      <Notice title={total ? `What ${file.name} would do` : `${file.name} would change nothing`}>
        <Named label="to add" ids={effect.added} />
        <Named label="to change" ids={effect.changed} />
        {effect.unchanged > 0 && <p>{effect.unchanged} already the same.</p>}
      </Notice>
      {total > 0 && (
        <Button kind="primary" onClick={apply}>
          Import {total}
        </Button>
      )}
    </>
  );
}

function ImportSheet({ what }: { what: Importable }) {
  const [{ file, effect, error }, setTry] = useState<{ file?: File; effect?: Imported; error?: string }>({});
  const settle = (tried: File, result: { effect?: Imported; error?: string }) =>
    setTry((latest) => (latest.file === tried ? { file: tried, ...result } : latest));
  const send = (tried: File, query: Record<string, string>, then: (effect: Imported) => void) =>
    upload<Imported>(what.path, tried, query).then(then, (failure) => settle(tried, { error: messageOf(failure) }));
  const preview = (picked: File) => {
    setTry({ file: picked });
    return send(picked, { preview: "1" }, (effect) => settle(picked, { effect }));
  };
  const finish = ({ added, changed }: Imported) => {
    showToast({ text: `Imported: ${added.length} added, ${changed.length} changed` });
    refetch();
    closeSheet();
  };
  const example = () => download(new File([`${what.example.join("\r\n")}\r\n`], `${what.plural}.csv`));
  return (
    <Sheet title={`Import ${what.plural}`} onClose={closeSheet}>
      <p class="muted small">
        A CSV or Excel file with the columns {what.columns}. It adds and changes, and never removes. You see what it
        would do first.
      </p>
      {!file && <pre class="admin-source">{what.example.join("\n")}</pre>}
      <div class="pair">
        <FilePicker label={file ? "Another file" : "Choose a file"} limitKiB={LIMIT_KIB} onPick={preview} />
        <Button icon={Download} label="Download the example" onClick={example}>
          Example
        </Button>
      </div>
      {file && !effect && !error && <Loading>Reading {file.name}</Loading>}
      {error && (
        <Notice tone="danger" title="Nothing was imported">
          <p class="admin-lines">{error}</p>
        </Notice>
      )}
      {file && effect && <Preview file={file} effect={effect} apply={() => send(file, {}, finish)} />}
    </Sheet>
  );
}

export const ImportButton = ({ what }: { what: Importable }) => (
  <Button icon={FileUp} label={`Import ${what.plural}`} onClick={() => openSheet(<ImportSheet what={what} />)}>
    Import
  </Button>
);
