import type { Level } from "../wire/state";

/** The server's sentence. It starts with the level's name, which the eye has just had from the heading above. */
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
