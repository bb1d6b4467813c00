import { count } from "../../display";
import { href } from "../../session/route";
import { Screen } from "../../ui";
import { sizeOf, WORDS } from "./lists";
import { PagedList } from "./paged";

/** Every item that waits, for when there are more than the live inbox holds. */
export function WholeInbox() {
  const subtitle = <p class="muted small">{count(sizeOf("whole"), "record")}, counting loose ends</p>;
  return (
    <Screen title={WORDS.whole.title} subtitle={subtitle} back={href("inbox")}>
      <PagedList list="whole" />
    </Screen>
  );
}
