import { count } from "../../display";
import { state } from "../../session/state";
import { Failure, Loading, Notice, Sheet, useLoad } from "../../ui";
import type { PlanPreview } from "../../wire/admin";
import { refetch } from "../parts/fetched";
import { RequestSheet } from "../parts/request";
import { closeSheet, openSheet } from "../parts/sheets";
import { FilePicker, upload } from "./file";

const LIMIT_KIB = 256;

export const PlanPicker = ({ label }: { label: string }) => (
  <FilePicker label={label} limitKiB={LIMIT_KIB} onPick={previewPlan} />
);

function Mistakes({ file, source, mistakes }: { file: File; source: string; mistakes: PlanPreview["mistakes"] }) {
  const lines = source.split(/\r\n?|\n/);
  return (
    <Sheet title="This plan cannot be used yet" onClose={closeSheet}>
      <Notice tone="danger">
        {file.name} has {count(mistakes.length, "mistake")}. The plan in force has not changed.
      </Notice>
      {mistakes.map(({ line, problem }) => (
        <div key={`${line} ${problem}`} class="stack tight">
          <p class="admin-lines">
            {line > 0 && <strong>Line {line}: </strong>}
            {problem}
          </p>
          {lines[line - 1]?.trim() && <pre class="admin-source">{lines[line - 1]?.trim().slice(0, 300)}</pre>}
        </div>
      ))}
      <PlanPicker label="Upload it again" />
    </Sheet>
  );
}

const Sentences = ({ label, tone, sentences }: { label: string; tone: string; sentences: string[] }) => (
  <>
    {sentences.map((sentence) => (
      <p key={sentence} class={`admin-change tone-${tone}`}>
        <strong class="toned">{label}</strong> {sentence}
      </p>
    ))}
  </>
);

/** More than this are folded, so that the button to activate stays within reach. */
const MOST_UNFOLDED = 8;

function Changes({ file, preview: { name, level, differences = [] } }: { file: File; preview: PlanPreview }) {
  const total = differences.reduce((sum, { added, removed }) => sum + added.length + removed.length, 0);
  const activate = async () => {
    await upload("/plans", file);
    refetch();
    return `${name} is in force`;
  };
  const inForce = state().level;
  const same = level?.id === inForce.id;
  return (
    <RequestSheet title={`Activate ${name}?`} submit={["Activate this plan", activate]}>
      <Notice
        tone={same ? "info" : "warn"}
        title={
          same ? `The level would stay ${level?.name}` : `The level would go from ${inForce.name} to ${level?.name}`
        }
      >
        {level?.explanation}
      </Notice>
      {total === 0 ? (
        <p>It says the same as the plan in force.</p>
      ) : (
        <details class="board-details" open={total <= MOST_UNFOLDED}>
          <summary>
            {count(total, "change")}, in {count(differences.length, "section")}
          </summary>
          <div class="stack">
            {differences.map(({ section, added, removed }) => (
              <div key={section} class="stack tight">
                <h3>{section}</h3>
                <Sentences label="Removed" tone="danger" sentences={removed} />
                <Sentences label="Added" tone="ok" sentences={added} />
              </div>
            ))}
          </div>
        </details>
      )}
      <p class="muted small">It takes effect for everyone at once. You can go back to any earlier version.</p>
    </RequestSheet>
  );
}

function PreviewSheet({ file }: { file: File }) {
  const checked = useLoad(() => Promise.all([upload<PlanPreview>("/plans/preview", file), file.text()]));
  if (!checked.value)
    return (
      <Sheet title="Checking the plan" onClose={closeSheet}>
        {checked.error ? <Failure message={checked.error} retry={checked.reload} /> : <Loading />}
      </Sheet>
    );
  const [preview, source] = checked.value;
  if (preview.mistakes.length > 0) return <Mistakes file={file} source={source} mistakes={preview.mistakes} />;
  return <Changes file={file} preview={preview} />;
}

/** Shows what a plan would change. Every way of activating a plan goes through it. */
export function previewPlan(file: File): void {
  openSheet(<PreviewSheet file={file} />);
}
