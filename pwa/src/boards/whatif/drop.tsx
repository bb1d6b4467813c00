import { FileUp } from "lucide-preact";
import { useEffect } from "preact/hooks";
import type { WhatIfStart } from "../../wire/forecast";

export const megabytes = (start: WhatIfStart) => `${start.max_bytes / 2 ** 20} MiB`;

/** Takes a file dropped anywhere, since the browser would answer a near miss by leaving the app to open it. */
export function DropZone({ start, onFile }: { start: WhatIfStart; onFile: (file: File) => unknown }) {
  useEffect(() => {
    const mounted = new AbortController();
    const drop = (event: DragEvent) => {
      const file = event.dataTransfer?.files[0];
      const pickerOfItsOwn = event.target instanceof HTMLInputElement && event.target.type === "file";
      if (!file || pickerOfItsOwn) return;
      event.preventDefault();
      onFile(file);
    };
    addEventListener("dragover", (event) => event.preventDefault(), mounted);
    addEventListener("drop", drop, mounted);
    return () => mounted.abort();
  }, [onFile]);
  const pick = (input: HTMLInputElement) => {
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = "";
  };
  return (
    <label class="whatif-drop">
      <FileUp size={28} aria-hidden />
      <strong>Drop a CAD export here, or choose one</strong>
      <span class="muted small">
        CSV, TSV or XLSX, up to {megabytes(start)} and {start.max_rows.toLocaleString("en")} rows. The server keeps
        nothing, and the live level is not affected.
      </span>
      <input type="file" class="unseen" onChange={(event) => pick(event.currentTarget)} />
    </label>
  );
}
