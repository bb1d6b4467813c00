import type { SavedRecord } from "../src/rules/saved";
import { expired, KEEP_MS } from "../src/store/expiry";
import type { OutboxStore } from "../src/store/outbox";
import { type DeviceClock, ServerClock } from "../src/sync/clock";
import type { Entry } from "../src/sync/entry";
import { ApiError, request, unreachable } from "../src/sync/http";
import { Outbox } from "../src/sync/outbox";
import { type County, expect, test } from "./harness";
import { logged } from "./harness/scenes";

function memoryStore(): OutboxStore {
  let records: SavedRecord[] = [];
  let cursor: string | undefined;
  return {
    all: async () => records,
    cursor: async () => cursor,
    async append(make) {
      const added = make(records.at(-1)?.record.id);
      records.push(...added);
      return added;
    },
    async revise(change, next = cursor) {
      records = records.flatMap(({ record, ...delivery }) =>
        [change(record.id, delivery) ?? []].flat().map((kept) => ({ ...kept, record })),
      );
      cursor = next;
    },
  };
}

type Post = (body: unknown) => Promise<Response>;

/** The app's outbox in Node, against the real server. A test swaps `line.post` to put a fault between them. */
function outboxFor(county: County) {
  const server: Post = (body) =>
    request((path, init) => fetch(county.server.url + path, init), "/sync", body, county.officer.token);
  const line = { post: server, skew: 0, retry: (): unknown => undefined, retryIn: 0 };
  const device: DeviceClock = {
    wall: () => Date.now() + line.skew,
    steady: () => performance.now(),
    after(ms, task) {
      Object.assign(line, { retry: task, retryIn: ms });
      return () => {};
    },
  };
  const store = memoryStore();
  const parts = { store, clock: new ServerClock(device), random: Math.random, changed() {} };
  const outbox = new Outbox({ ...parts, post: (body) => line.post(body), lock: (_name, task) => task() });
  const waiting = async () => (await store.all()).filter((kept) => kept.waiting);
  return { outbox, line, server, store, waiting };
}

const call = (incident: string, location = ""): Entry => ({ kind: "incident.opened", data: { incident, location } });

test("a backlog past the request limit drains around oversize records", async ({ county }) => {
  const { outbox, store, waiting } = outboxFor(county);
  const calls = Array.from({ length: 1600 }, (_, n) => call(`C${n}`));
  await outbox.save([call("Huge", "x".repeat(5 << 20)), call("Large", "x".repeat(300 << 10)), ...calls]);
  await outbox.send();
  const [huge, large, ...rest] = await store.all();
  expect(await waiting()).toEqual([huge]);
  expect(huge?.stuck).toBeTruthy();
  expect(large?.receipt).toMatchObject({ result: "review", code: "invalid" });
  expect(rest.filter(({ receipt }) => receipt?.result === "stored")).toHaveLength(1600);
});

test("no error and no false reply takes a record out, and the retry needs nobody", async ({ county }) => {
  const { outbox, line, server, waiting } = outboxFor(county);
  const errors = [400, 401, 403, 413, 429, 500, 503].map(
    (status): Post =>
      () =>
        Promise.reject(new ApiError(status, "No")),
  );
  const reply = (receipts: unknown) => JSON.stringify({ receipts, cursor: "", server_time: new Date().toISOString() });
  const bodies = [
    "<html>",
    '{"receipts": [',
    "null",
    "{}",
    reply([null]),
    reply([{ id: "other", result: "stored", seq: 1 }]),
  ];
  line.post = () => Promise.reject(new ApiError(0, "Down"));
  await outbox.save([call("C1"), call("C2")]);
  for (const fault of [
    ...errors,
    ...bodies.map(
      (body): Post =>
        async () =>
          new Response(body),
    ),
  ]) {
    line.post = fault;
    await outbox.send();
    expect(await waiting()).toHaveLength(2);
  }
  line.post = server;
  line.retry();
  await expect.poll(waiting).toEqual([]);
  expect(await logged(county, "incident.opened")).toHaveLength(2);
});

test("a record that the server chokes on holds up no other", async ({ county }) => {
  const { outbox, line, server, waiting } = outboxFor(county);
  line.post = (body) =>
    JSON.stringify(body).includes("Poison") ? Promise.reject(new ApiError(500, "Fault")) : server(body);
  await outbox.save(["C1", "C2", "Poison", "C3", "C4"].map((id) => call(id)));
  await outbox.send();
  expect(await waiting()).toMatchObject([{ stuck: "Fault", record: { data: { incident: "Poison" } } }]);
  expect(await logged(county, "incident.opened")).toHaveLength(4);
});

test("a record that the line keeps dropping is set aside, but not for a loss or two", async ({ county }) => {
  const { outbox, line, server, waiting } = outboxFor(county);
  line.post = (body) => (JSON.stringify(body).includes("Dropped") ? Promise.reject(unreachable()) : server(body));
  await outbox.save(["C1", "Dropped", "C2"].map((id) => call(id)));
  await outbox.send();
  expect(await waiting()).toHaveLength(2);
  for (let tries = 0; tries < 4; tries++) await line.retry();
  expect(await waiting()).toMatchObject([{ stuck: expect.any(String), record: { data: { incident: "Dropped" } } }]);
});

test("Retry-After is obeyed, in seconds or as a date, for a minute at most", async ({ county }) => {
  const { outbox, line } = outboxFor(county);
  const sent = "Mon, 05 Jan 2026 14:00:00 GMT";
  const asks = { "40": 40, "Mon, 05 Jan 2026 14:00:30 GMT": 30, "86400": 60, soon: 0 };
  for (const [asked, seconds] of Object.entries(asks)) {
    const busy = async () => new Response("Busy", { status: 503, headers: { "Retry-After": asked, Date: sent } });
    line.post = (body) => request(busy, "/sync", body);
    await outbox.send();
    expect(line.retryIn / 1000 - seconds, asked).toBeGreaterThan(0);
    expect(line.retryIn / 1000 - seconds, asked).toBeLessThanOrEqual(15);
  }
});

test("a record saved during an upload follows it", async ({ county }) => {
  const { outbox, line, server } = outboxFor(county);
  line.post = async (body) => {
    line.post = server;
    await outbox.save([call("C2")]);
    return server(body);
  };
  await outbox.save([call("C1")]);
  await expect.poll(() => logged(county, "incident.opened")).toHaveLength(2);
});

test("ids and times keep rising when the clock is set back, and the raw time is kept", async ({ county }) => {
  const { outbox, line } = outboxFor(county);
  line.post = () => new Promise(() => {});
  const [first] = await outbox.save([call("C1")]);
  line.skew = -3_600_000;
  const records = [first, ...(await outbox.save([call("C2"), call("C3"), call("C4")]))];
  const ids = records.map((record) => record?.id);
  const ms = (at?: string) => Date.parse(at ?? "");
  expect(ids.toSorted()).toEqual(ids);
  expect(ms(records[1]?.at)).toBeGreaterThan(ms(first?.at) - 1000);
  expect(ms(records[1]?.device_at)).toBeLessThan(ms(first?.at) - 3_000_000);
});

test("a server whose clock jumps a year ahead and back erases no record, and dates none for ever", async ({
  county,
}) => {
  const { outbox, line, server, store } = outboxFor(county);
  await outbox.save([call("C1")]);
  await outbox.send();
  line.post = async (body) =>
    Response.json({ ...(await (await server(body)).json()), server_time: new Date(Date.now() + 365 * 86_400_000) });
  await outbox.save([call("C2")]);
  await outbox.send();
  line.post = server;
  await outbox.send();
  const expiredAfter = async (ms: number) => (await store.all()).map((kept) => expired(kept, Date.now() + ms));
  expect(await expiredAfter(KEEP_MS - 600_000)).toEqual([false, false]);
  expect(await expiredAfter(KEEP_MS + 600_000)).toEqual([true, true]);
});
