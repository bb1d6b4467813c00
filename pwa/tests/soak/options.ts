import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { BREAKS } from "./breaks";

export const USAGE = `Usage: npm run soak -- [flags]
  --from N      The first seed (default 1).
  --seeds N     How many seeds (default 1000; 3 with --break).
  --workers N   How many seeds run at once (default: one a core).
  --keep        Leave each seed's data folder and trace, as a failed seed always does.
  --break WHAT  Build with a bug in ${Object.keys(BREAKS).join(" or ")}, and pass only if every seed catches it.
Each flag can be set in the environment, as in SURGELINE_SOAK_SEEDS. SURGELINE_BINARY names a ready-made server.
Progress goes to standard error, and a JSON summary to standard output.`;

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;

export function readOptions() {
  const options = { from: text, seeds: text, workers: text, break: text, keep: flag, help: flag };
  const { values } = parseArgs({ options });
  const given = (name: keyof typeof options) => values[name] ?? process.env[`SURGELINE_SOAK_${name.toUpperCase()}`];
  const whole = (name: keyof typeof options, usual: number) => {
    const number = Number(given(name) ?? usual);
    if (!Number.isSafeInteger(number) || number < 1) throw new Error(`--${name} must be a whole number, 1 or more.`);
    return number;
  };
  const broken = given("break")?.toString();
  if (broken !== undefined && !Object.hasOwn(BREAKS, broken)) {
    throw new Error(`--break must be ${Object.keys(BREAKS).join(" or ")}.`);
  }
  return {
    from: whole("from", 1),
    seeds: whole("seeds", broken ? 3 : 1000),
    workers: whole("workers", availableParallelism()),
    keep: Boolean(given("keep")),
    help: values.help,
    broken,
  };
}
