import { Screen } from "../../ui";

export default function Roster() {
  return <Screen title="Roster">{null}</Screen>;
}
