import type { Case } from "./cases";
import { type Phone, phoneAwaitingReceipt, phonesOf, viewAfter } from "./phone";
import { verdictDifferences } from "./verdicts";
import { viewDifferences } from "./views";

function inWords({ name, steps }: Case, { made, synced }: Phone, difference: string): string {
  const record = steps[made - 1]?.record;
  const unsent = made === synced ? "awaiting its receipt" : `${made - synced} unsent`;
  return `${name}, record ${made} (${record?.kind} ${JSON.stringify(record?.data)}), ${unsent}: ${difference}`;
}

/** A case's first disagreements, wherever the phone loses its signal. Later ones would only follow from them. */
export function disagreements(played: Case): string[] {
  const phones = played.steps.flatMap((_, synced) => [
    ...phonesOf(played, synced),
    phoneAwaitingReceipt(played, synced + 1),
  ]);
  for (const [index, step] of played.steps.entries()) {
    const found = phones
      .filter(({ made }) => made === index + 1)
      .reverse()
      .map((phone) => {
        // Stops are asked of the server's view, which the phone's was compared with one record earlier.
        const stops = phone.synced === index ? verdictDifferences(viewAfter(played, index), step) : [];
        return [...stops, ...viewDifferences(played, phone)].map((each) => inWords(played, phone, each));
      })
      .find((differences) => differences.length > 0);
    if (found) return found;
  }
  return [];
}
