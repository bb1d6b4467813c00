import { state } from "../app/state";
import { Screen } from "../ui";

export function Crew() {
  return <Screen title={state().me.unit ?? "Sign on"}>{state().level.explanation}</Screen>;
}
