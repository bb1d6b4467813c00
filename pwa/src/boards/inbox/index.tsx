import { LiveInbox } from "./live";
import { LooseEnds } from "./loose";
import { WholeInbox } from "./whole";
import "./inbox.css";

export default function Inbox({ id }: { id?: string }) {
  if (id === "loose") return <LooseEnds />;
  return id === "all" ? <WholeInbox /> : <LiveInbox />;
}
