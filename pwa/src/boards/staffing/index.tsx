import { Screen } from "../../ui";

export default function Staffing() {
  return <Screen title="Staffing">{null}</Screen>;
}
