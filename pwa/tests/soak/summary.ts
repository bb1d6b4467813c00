import { type Breach, count, FAULTS, type Outcome } from "./faults";

/** In this many seeds every kind of fault must have happened, or the run proves less than it says. */
const MANY_SEEDS = 50;
const PROBLEMS_SHOWN = 5;

export function describe({ seed, saved, requests, trace, problems, kept }: Outcome, broken?: string): string {
  const flags = broken ? ` --break ${broken}` : "";
  const verdict = problems.length ? `FAILED with ${problems.length} problems` : "passed";
  const lines = [`seed ${seed} ${verdict}: ${saved} records, ${requests} requests, trace ${trace}`];
  const firstOfEach = problems.filter((problem, i) => problems.findIndex((p) => p.breach === problem.breach) === i);
  const shown = new Set([...firstOfEach, ...problems.slice(0, PROBLEMS_SHOWN - firstOfEach.length)]);
  for (const { breach, detail } of shown) lines.push(`  ${breach}: ${detail}`);
  if (kept) lines.push(`  The data folder, trace.txt and problems.json are in ${kept}`);
  if (problems.length) lines.push(`  Run it again, in pwa/: npm run soak -- --from ${seed} --seeds 1${flags}`);
  return lines.join("\n");
}

function total(all: Partial<Record<string, number>>[], names: readonly string[] = []): Record<string, number> {
  const sums = Object.fromEntries(names.map((name) => [name, 0]));
  for (const counts of all) for (const [name, more] of Object.entries(counts)) count(sums, name, more);
  return sums;
}

/** With a bug put in, `expected` is the breach that every seed must report. */
export function summarise(outcomes: Outcome[], expected?: Breach) {
  const faults = total(
    outcomes.map((outcome) => outcome.faults),
    FAULTS,
  );
  const never_happened = FAULTS.filter((fault) => !faults[fault]);
  const failed = outcomes.filter(({ problems }) => problems.length);
  const caught = outcomes.every(({ problems }) => problems.some(({ breach }) => breach === expected));
  const covered = outcomes.length < MANY_SEEDS || never_happened.length === 0;
  return {
    passed: expected ? caught : failed.length === 0 && covered,
    seeds: outcomes.length,
    failed_seeds: failed.map(({ seed }) => seed).sort((a, b) => a - b),
    ...total(outcomes.map(({ saved, requests }) => ({ records_saved: saved, requests }))),
    problems: total(
      failed.flatMap(({ problems }) => problems.map(({ breach }) => ({ [breach]: 1 }))),
      ["lost", "doubled"],
    ),
    results: total(outcomes.map(({ results }) => results)),
    kinds: total(outcomes.map(({ kinds }) => kinds)),
    faults,
    never_happened,
  };
}
