import { Screen } from "../../ui";

export default function CountyMap() {
  return <Screen title="Map">{null}</Screen>;
}
