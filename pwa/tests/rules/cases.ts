import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { merge } from "../../src/sync/merge";
import type { Plan } from "../../src/wire/plan";
import type { Receipt, WireRecord } from "../../src/wire/records";
import type { Change, Patient, State } from "../../src/wire/state";

// domain/agreement_test.go writes these, and says what each field is.

export type Verdict = Pick<Receipt, "result" | "code" | "flags">;

/** What the server knows and the viewer's state does not show. Go writes an empty list as null. */
interface Unseen {
  hidden: string[];
  covered: string[] | null;
  left_behind: string[] | null;
  strayed: string[] | null;
  had_dismissed: string[] | null;
}

interface WrittenView extends Unseen {
  change: Change;
}

export interface WrittenGroup {
  plan: Plan;
  cases: { name: string; start: WrittenView; steps: (Step & { after: WrittenView })[] }[];
}

export interface Step {
  record: WireRecord;
  verdict: Verdict;
  scanned?: Patient[];
}

export interface View extends Unseen {
  state: State;
}

export interface Case {
  name: string;
  steps: Step[];
  /** `views[n]` is what the server shows once it has the first n records. */
  views: View[];
}

export function casesOf({ plan, cases }: WrittenGroup): Case[] {
  return cases.map(({ name, start, steps }) => {
    let state = { plan } as State;
    const views = [start, ...steps.map(({ after }) => after)].map(({ change, ...unseen }) => {
      state = merge(state, change);
      return { state, ...unseen };
    });
    return { name, steps, views };
  });
}

/** Has Go write the cases afresh, so that they are never stale. AGREEMENT_SEEDS asks for more of them. */
export function generateCases(): Case[] {
  const folder = mkdtempSync(join(tmpdir(), "surgeline-agreement-"));
  const file = join(folder, "cases.json");
  const seeds = ["-agreement-seeds", process.env.AGREEMENT_SEEDS ?? "8"];
  try {
    execFileSync("go", ["test", "-vet=off", "./domain", "-run", "^TestAgreement", "-agreement-file", file, ...seeds], {
      cwd: fileURLToPath(new URL("../../..", import.meta.url)),
      stdio: "inherit",
    });
    return (JSON.parse(readFileSync(file, "utf8")) as WrittenGroup[]).flatMap(casesOf);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
