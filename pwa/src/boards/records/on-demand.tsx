import { Loaded } from "../../ui";
import type { RecordSheetProps } from "./sheet";

/** The record sheet, for screens that load with the board and seldom need it. */
export const RecordSheet = (props: RecordSheetProps) => (
  <Loaded load={() => import("./sheet")}>{({ default: Sheet }) => <Sheet {...props} />}</Loaded>
);
