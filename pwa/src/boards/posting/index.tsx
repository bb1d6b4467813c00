import { Screen } from "../../ui";

export default function Posts() {
  return <Screen title="Posting">{null}</Screen>;
}
