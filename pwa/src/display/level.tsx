import type { Level } from "../wire/state";

/**
 * The server's explanation of the level. The name at its start is shown only to screen readers, since the heading above
 * has it.
 */
export function WhyLevel({ level: { name, explanation } }: { level: Level }) {
  const start = `${name} since`;
  if (!explanation.startsWith(start)) return <p>{explanation}</p>;
  return (
    <p>
      <span class="unseen">{name} </span>
      <span class="capital">since</span>
      {explanation.slice(start.length)}
    </p>
  );
}
