import { FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { api } from "../../session";
import { Notice } from "../../ui";
import "./admin.css";

interface PickerProps {
  label: string;
  /** The server's limit, checked here so that a wrong file is not sent just to be refused. */
  limitKiB: number;
  onPick: (file: File) => unknown;
}

const sizeOf = (kiB: number) => (kiB < 1024 ? `${kiB} KiB` : `${kiB / 1024} MiB`);

/** Gives a copy of the file, so that what was previewed is what is applied even if it changes on disk. */
export function FilePicker({ label, limitKiB, onPick }: PickerProps) {
  const [error, setError] = useState<string>();
  const pick = async (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (!file) return;
    const tooLarge = file.size > limitKiB * 1024;
    const bytes = tooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
    // Choosing the same file again, once mended, must count as a change.
    input.value = "";
    const fault = tooLarge ? `is over the limit of ${sizeOf(limitKiB)}` : "could not be read";
    setError(bytes ? undefined : `${file.name} ${fault}.`);
    if (bytes) onPick(new File([bytes], file.name));
  };
  return (
    <>
      <label class="button admin-file">
        <FileUp size={18} aria-hidden />
        {label}
        <input type="file" onChange={(event) => pick(event.currentTarget)} />
      </label>
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  );
}

export const upload = <T,>(path: string, file: File, query: Record<string, string> = {}): Promise<T> =>
  api<T>(`${path}?${new URLSearchParams({ name: file.name, ...query })}`, file);
