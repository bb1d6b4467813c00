import { Screen } from "../../ui";

export default function Tasks() {
  return <Screen title="Tasks">{null}</Screen>;
}
