import { useState } from "preact/hooks";
import { count } from "../../display";
import { messageOf } from "../../sync/http";
import { Badge, Button, Card, Field, Notice, showToast } from "../../ui";
import type { CadMapping } from "../../wire/cad";
import { FilePicker, upload } from "../admin/file";
import { Fetched, refetch, useFetched } from "../parts/fetched";
import { Trial } from "./trial";

const LIMIT_KIB = 64;

/** An empty box saves as {}, the mapping that uses Surgeline's own field names. */
const orOwnNames = (source: string) => (source.trim() ? source : "{}");
const asFile = (source: string) => new File([orOwnNames(source)], "the mapping");

function Verdict({ mistakes }: Required<Pick<CadMapping, "mistakes">>) {
  if (mistakes.length === 0) return <Notice tone="ok">No mistakes. Try a message, then use it.</Notice>;
  return (
    <Notice tone="danger" title={`${count(mistakes.length, "mistake")}. The mapping in use has not changed.`}>
      {mistakes.map(({ line, problem }) => (
        <p key={`${line} ${problem}`}>
          <strong>Line {line}:</strong> {problem}
        </p>
      ))}
    </Notice>
  );
}

function Editor({ inUse }: { inUse: string }) {
  const [draft, setDraft] = useState<CadMapping & { error?: string }>();
  const source = draft?.source ?? inUse;
  const send = async (file: File, use: boolean) => {
    const checked = await upload<CadMapping>("/cad/mapping", file, { preview: "1" });
    if (!use || checked.mistakes?.length) return setDraft(checked);
    setDraft(await upload<CadMapping>("/cad/mapping", file));
    refetch();
    showToast({ text: "The mapping is in use" });
  };
  const check = (file: File, use = false) => send(file, use).catch((e) => setDraft({ source, error: messageOf(e) }));
  return (
    <div class="stack cad-editor">
      <Card title="Mapping" aside={source !== inUse && <Badge tone="warn">Not in use yet</Badge>}>
        <Field
          label="The CAD's field names, codes and time zone"
          hint="YAML, as in docs/cad.md. With none, messages use Surgeline's own names."
          multiline
          value={source}
          onInput={(typed) => setDraft({ source: typed })}
        />
        {draft?.mistakes && <Verdict mistakes={draft.mistakes} />}
        {draft?.error && <Notice tone="danger">{draft.error}</Notice>}
        <div class="cluster">
          <FilePicker label="Upload a mapping" limitKiB={LIMIT_KIB} onPick={check} />
          <Button onClick={() => check(asFile(source))}>Check</Button>
          <Button kind="primary" disabled={source === inUse} onClick={() => check(asFile(source), true)}>
            Use this mapping
          </Button>
        </div>
      </Card>
      <Trial mapping={orOwnNames(source)} />
    </div>
  );
}

export function Mapping() {
  const mapping = useFetched<CadMapping>("/cad/mapping");
  return <Fetched from={mapping}>{({ source }) => <Editor inUse={source} />}</Fetched>;
}
