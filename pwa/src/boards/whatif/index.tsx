import { Screen } from "../../ui";

export default function WhatIf() {
  return <Screen title="What if">{null}</Screen>;
}
