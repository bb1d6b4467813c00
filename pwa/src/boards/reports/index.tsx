import { Screen } from "../../ui";

export default function Reports() {
  return <Screen title="Reports">{null}</Screen>;
}
