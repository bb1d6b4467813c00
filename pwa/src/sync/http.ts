import type { Problem } from "../wire/replies";

export type Fetch = (path: string, init: RequestInit) => Promise<Response>;

/** `message` is fit to show. Status 0 means that no answer came from our server. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly code?: string,
    /** How long the answer asked us to stay away, in ms. */
    readonly retryAfter = 0,
  ) {
    super(message);
  }
}

export const unreachable = () => new ApiError(0, "The server cannot be reached. Check your signal and try again.");

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const TIMEOUT_MS = 30_000;
const UPLOAD_TIMEOUT_MS = 300_000;

/**
 * Retry-After is seconds or a date. A date is read against the answer's own, since this device's clock may be wrong.
 */
function retryAfter(headers: Headers): number {
  const asked = headers.get("Retry-After") ?? "";
  const ms = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.parse(headers.get("Date") ?? "");
  return Math.max(ms || 0, 0);
}

/** A GET, or a POST when there is a body: a Blob as it is, the rest as JSON. All but a 2xx is thrown as an ApiError. */
export async function request(fetch: Fetch, path: string, body?: unknown, token?: string): Promise<Response> {
  const file = body instanceof Blob;
  const response = await fetch(`/api/v1${path}`, {
    method: body === undefined ? "GET" : "POST",
    body: file ? body : JSON.stringify(body),
    headers: {
      ...(body !== undefined && { "Content-Type": file ? "application/octet-stream" : "application/json" }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    cache: "no-store",
    redirect: "error",
    signal: AbortSignal.timeout(file ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS),
  }).catch(() => Promise.reject(unreachable()));
  if (response.ok) return response;
  const problem: Partial<Problem> | null = await response.json().catch(() => null);
  const plain = `The server answered with error ${response.status}. Try again in a moment.`;
  const detail = typeof problem?.detail === "string" && problem.detail ? problem.detail : plain;
  throw new ApiError(response.status, detail, problem?.code, retryAfter(response.headers));
}

/** A body that is not JSON came from something in the way, such as a Wi-Fi sign-in page. */
export function json<T>(response: Response): Promise<T> {
  return response.json().catch(() => Promise.reject(unreachable()));
}
