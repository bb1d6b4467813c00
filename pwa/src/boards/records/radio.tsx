import { byId } from "../../rules/lists";
import { saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Button } from "../../ui";
import { closeSheet } from "../parts/sheets";

/** An officer's word that a handoff was not approved by radio. Custody stays where the crews put it. */
export function DisownButton({ handoff }: { handoff: string }) {
  if (byId(state().handoffs, handoff)?.flags.includes("not_approved")) return null;
  const disown = async () => {
    const entry = { kind: "handoff.decided", data: { handoff, approved: false } } as const;
    if (await saveAll([entry], "Recorded as not approved")) closeSheet();
  };
  return (
    <Button kind="danger" onClick={disown}>
      No officer approved this
    </Button>
  );
}
