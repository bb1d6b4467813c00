import { Screen } from "../../ui";

export default function Devices() {
  return <Screen title="Devices">{null}</Screen>;
}
