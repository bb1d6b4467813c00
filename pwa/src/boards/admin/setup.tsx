import { Screen } from "../../ui";

export default function Setup() {
  return <Screen title="Set-up">{null}</Screen>;
}
