import { go } from "../session/route";
import { save } from "../session/save";
import { Screen } from "../ui";
import { UnitPicker } from "../unit/picker";
import { LevelCard } from "./level";

export function SignOnScreen() {
  const signOn = async ({ id }: { id: string }) =>
    (await save("crew.signed_on", { unit: id }, { toast: `Signed on to ${id}` })) && go();
  return (
    <Screen title="Sign on to a unit">
      <LevelCard />
      <UnitPicker onPick={signOn} />
    </Screen>
  );
}
