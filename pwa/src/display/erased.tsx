import { Notice } from "../ui/surfaces";

export const Erased = () => (
  <Notice tone="neutral">
    The patient text was erased after the agency's retention period. Times and counts are kept.
  </Notice>
);
