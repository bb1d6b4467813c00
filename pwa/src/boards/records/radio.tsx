import { byId } from "../../rules/lists";
import { saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Button } from "../../ui";
import { closeSheet } from "../parts/sheets";

/** Lets an officer record that a handoff was not approved by radio. Custody does not change. */
export function DenyRadioApprovalButton({ handoff }: { handoff: string }) {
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
