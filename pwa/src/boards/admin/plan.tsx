import { Screen } from "../../ui";

export default function Plan() {
  return <Screen title="Plan">{null}</Screen>;
}
