import { Screen } from "../../ui";

export default function Calls() {
  return <Screen title="Calls">{null}</Screen>;
}
