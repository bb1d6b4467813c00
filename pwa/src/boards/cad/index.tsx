import { Screen } from "../../ui";

export default function CadLink() {
  return <Screen title="CAD link">{null}</Screen>;
}
