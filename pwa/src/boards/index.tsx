import { state } from "../app/state";
import { Screen } from "../ui";

export function Boards() {
  return <Screen title={state().level.name}>{state().level.explanation}</Screen>;
}
