import { api } from "../../session";
import { savedRecords, serverState } from "../../session/state";
import { storeText, textOf } from "../../session/texts";
import { ApiError } from "../../sync/http";
import type { RecordData } from "../../wire/records";
import type { RecordReply } from "../../wire/replies";
import type { Instant } from "../../wire/terms";
import { asData, type Data } from "./answers";

/** What a list already knows of a record: enough to correct its time or withdraw it with no signal. */
export interface RecordRef {
  id: string;
  kind: string;
  at: Instant;
  title: string;
  /** It waits for an answer, which the live inbox may not show. */
  unanswered?: boolean;
}

/** A record as it read when it was written, or after one amendment. */
export interface Version {
  id: string;
  author: string;
  written: Instant;
  reason?: string;
  at: Instant;
  data: Data;
  voided: boolean;
  /** False while the record is in review and no officer has given it new data. */
  effective: boolean;
}

/** A record that was read once can be read again with no signal. */
export async function loadRecord(id: string): Promise<RecordReply> {
  const path = `/records/${encodeURIComponent(id)}`;
  try {
    const reply = await api<RecordReply>(path);
    storeText(path, reply).catch(reportError);
    return reply;
  } catch (error) {
    const known = error instanceof ApiError && error.status === 0 && textOf<RecordReply>(path);
    if (known) return known;
    throw error;
  }
}

type Amendment = Pick<RecordReply, "id" | "at" | "author" | "data">;

function unsentAmendments({ id, amendments }: RecordReply): Amendment[] {
  const author = serverState.value?.me.name ?? "";
  return savedRecords.value
    .filter(({ record, receipt }) => !receipt && !amendments.some((each) => each.id === record.id))
    .flatMap(({ record }) =>
      record.kind === "record.amended" && record.data.record === id ? [{ ...record, author }] : [],
    );
}

/** Oldest first, with this device's unsent corrections at the end. */
export function versionsOf(reply: RecordReply): Version[] {
  const { id, author, at, result } = reply;
  let last: Version = {
    id,
    author,
    written: at,
    at,
    data: asData(reply.data),
    voided: false,
    effective: result !== "review",
  };
  const versions = [last];
  for (const amendment of [...reply.amendments, ...unsentAmendments(reply)]) {
    const change = asData(amendment.data) as Partial<RecordData["record.amended"]>;
    last = {
      id: amendment.id,
      author: amendment.author,
      written: amendment.at,
      reason: change.reason,
      at: change.at ?? last.at,
      data: change.data ? asData(change.data) : last.data,
      voided: change.void ?? last.voided,
      effective: last.effective || Boolean(change.data),
    };
    versions.push(last);
  }
  return versions;
}
