import type { Departure } from "../wire/admin";
import { callPublic } from "./connection";

const FLOW = "surgeline.flow";

/**
 * Goes to the single sign-on provider. The flow's secret stays in this window, so the provider's answer works in no
 * other.
 */
export async function leaveForProvider(): Promise<void> {
  const { url, flow } = await callPublic<Departure>("/auth/sso/start", {});
  sessionStorage.setItem(FLOW, flow);
  location.assign(url);
}

/** Reads the provider's answer and removes it from the address, so that history and bookmarks do not keep its code. */
function takeReturn(): { flow: string; state: string; code: string | null } | undefined {
  const query = new URLSearchParams(location.search);
  const flow = sessionStorage.getItem(FLOW);
  const state = query.get("state");
  if (state === null) return undefined;
  sessionStorage.removeItem(FLOW);
  history.replaceState(null, "", "/");
  return flow === null ? undefined : { flow, state, code: query.get("code") };
}

/** Set when the provider has just sent this window back. With no `code`, it signed nobody in. */
export const providerReturn = takeReturn();
