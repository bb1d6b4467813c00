import type { Departure } from "../wire/admin";
import { callOpen } from "./connection";

const FLOW = "surgeline.flow";

/** Only this window keeps the flow, so an answer from the provider works in no other. */
export async function leaveForProvider(): Promise<void> {
  const { url, flow } = await callOpen<Departure>("/auth/sso/start", {});
  sessionStorage.setItem(FLOW, flow);
  location.assign(url);
}

/** The provider's code leaves the address, where history and bookmarks would keep it. */
function takeReturn(): { flow: string; state: string; code: string | null } | undefined {
  const query = new URLSearchParams(location.search);
  const [flow, state] = [sessionStorage.getItem(FLOW), query.get("state")];
  if (state === null) return undefined;
  sessionStorage.removeItem(FLOW);
  history.replaceState(null, "", "/");
  return flow === null ? undefined : { flow, state, code: query.get("code") };
}

/** Set when the provider has just sent this window back. With no `code`, it signed nobody in. */
export const providerReturn = takeReturn();
