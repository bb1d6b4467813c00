import { useState } from "preact/hooks";
import { href } from "../../session/route";
import { Screen } from "../../ui";
import type { LooseKind } from "../../wire/loose";
import { sizeOf, WORDS } from "./lists";
import { PagedList } from "./paged";

const KINDS: LooseKind[] = ["patient", "call", "inbox"];

/** What was left unfinished for so long that it has left the boards. */
export function LooseEnds() {
  const [kind, setKind] = useState(KINDS.find((each) => sizeOf(each) > 0) ?? "patient");
  return (
    <Screen
      title="Loose ends"
      subtitle={<p class="muted small">Unfinished, and off the boards</p>}
      back={href("inbox")}
    >
      <div class="board-sorts">
        {KINDS.map((each) => (
          <button
            key={each}
            type="button"
            class="button chip"
            aria-pressed={each === kind}
            onClick={() => setKind(each)}
          >
            <strong class="numeric">{sizeOf(each)}</strong> {WORDS[each].title}
          </button>
        ))}
      </div>
      <PagedList key={kind} list={kind} />
    </Screen>
  );
}
