import { unsealAll } from "../../src/store/cipher";
import { expect, type Phone, test } from "../harness";
import { dispatched, logged, sees, taps, transport, unitOf } from "../harness/scenes";

const thorough = { tag: "@thorough" };

const ROOM = 8 << 20;

const devtools = (phone: Phone) => phone.context.newCDPSession(phone.page);

test(
  "a device that is really full says so, still sends, and saves once there is room",
  thorough,
  async ({ county }) => {
    const crew = await county.device();
    const tools = await devtools(crew);
    const origin = crew.network.url;
    // The browser asks how much room there is only when a write needs more than it last found, so start with little.
    await tools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: ROOM });
    await crew.page.goto("/");
    await crew.signIn(await county.account("Crew 1", { unit: "A801" }));
    await crew.goOffline();
    await taps(crew, "Start a call", "En route");
    await sees(crew, "1 waiting");
    await tools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    await crew.page.evaluate(async (size) => {
      const opening = indexedDB.open("surgeline");
      await new Promise((opened) => opening.addEventListener("success", opened));
      const tx = opening.result.transaction("cursors", "readwrite");
      tx.objectStore("cursors").put(new Blob([new Uint8Array(size)]), "filler");
      await new Promise((refused) => tx.addEventListener("abort", refused));
    }, ROOM);
    await crew.page.reload();
    await crew.tap("On scene");
    await sees(crew, "Not saved: this device is full");
    crew.network.restore();
    await expect.poll(() => logged(county, "unit.status")).toHaveLength(1);

    await tools.send("Storage.overrideQuotaForOrigin", { origin });
    await crew.tap("On scene");
    await sees(crew, "Saved: on scene");
    await crew.goOnline();
    expect(await logged(county, "unit.status")).toHaveLength(2);
  },
);

test("when the database is deleted under an open app, unsent records are put back", thorough, async ({ county }) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  await crew.tap("En route");
  await sees(crew, "1 waiting");
  const tools = await devtools(crew);
  await tools.send("Storage.clearDataForOrigin", { origin: crew.network.url, storageTypes: "indexeddb" });
  await crew.tap("On scene");
  await sees(crew, "2 waiting");
  await sees(crew, "Your sign-in has ended");

  await crew.page.reload();
  crew.network.restore();
  await crew.page.reload();
  await crew.signIn("crew-1");
  expect(await logged(county, "unit.status")).toHaveLength(2);
  expect((await unitOf(county, "A801"))?.status).toBe("on_scene");
});

test(
  "a damaged row is owned up to, and keeps neither the app nor another record back",
  thorough,
  async ({ county }) => {
    const crew = await county.phone("Crew 1", { unit: "A801" });
    await transport(county, crew, "A801");
    await crew.goOffline();
    await taps(crew, "Mark worse", "Arrived at hospital");
    await sees(crew, "2 waiting");
    await crew.page.evaluate(async () => {
      const done = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const db = await done(indexedDB.open("surgeline"));
      for (const name of ["records", "texts"]) {
        const store = db.transaction(name, "readwrite").objectStore(name);
        const row = (await done(store.getAll())).find(({ delivery }) => !delivery || delivery.waiting);
        await done(store.put({ ...row, sealed: { ...row.sealed, bytes: row.sealed.bytes.slice(1) } }));
      }
    });
    await crew.page.reload();
    await sees(crew, "This device has damaged 1 unsent record");
    await crew.goOnline();
    expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");
    await crew.tap("Got it");
    await expect(crew.page.getByText("has damaged")).toBeHidden();
  },
);

test(
  "the app asks for strict writes and lasting storage, and keeps no token outside IndexedDB",
  thorough,
  async ({ county }) => {
    const crew = await dispatched(county);
    await crew.page.addInitScript(() => {
      const asked = new Set<string>();
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (this.name === "records" || this.name === "texts") asked.add(this.transaction.durability);
        return put.apply(this, args);
      };
      navigator.storage.persist = async () => Boolean(asked.add("persist"));
      Object.assign(window, { asked });
    });
    await crew.page.reload();
    await crew.tap("En route");
    await sees(crew, "Saved: en route");
    expect(await crew.page.evaluate("[...asked].sort()")).toEqual(["persist", "strict"]);
    const token = /"refresh":"([^"]+)"/.exec(await crew.stored())?.[1] ?? "";
    expect(
      await crew.page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie])),
    ).not.toContain(token);
  },
);

test("a write that is reported as failed, but had landed, is not saved twice", thorough, async ({ county }) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  await crew.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      IDBObjectStore.prototype.put = put;
      const request = put.apply(this, args);
      request.addEventListener("success", () => this.transaction.dispatchEvent(new Event("abort")));
      return request;
    };
  });
  await crew.tap("En route");
  await sees(crew, "Saved: en route");
  await crew.goOnline();
  expect(await logged(county, "unit.status")).toHaveLength(1);
});

test("on plain HTTP too, a damaged row is passed over", async () => {
  Object.assign(globalThis, { isSecureContext: false });
  expect(await unsealAll([{ plain: '{"cut' }, { plain: '"whole"' }])).toEqual([undefined, "whole"]);
});

test("a record that is being sealed when the database is deleted can still be read", thorough, async ({ county }) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  const tools = await devtools(crew);
  await crew.page.exposeFunction("deleteDatabase", () =>
    tools.send("Storage.clearDataForOrigin", { origin: crew.network.url, storageTypes: "indexeddb" }),
  );
  await crew.page.evaluate(() => {
    const { encrypt } = SubtleCrypto.prototype;
    SubtleCrypto.prototype.encrypt = async function (...args) {
      if (new TextDecoder().decode(args[2]).startsWith('{"record"')) {
        SubtleCrypto.prototype.encrypt = encrypt;
        await (window as unknown as { deleteDatabase(): Promise<void> }).deleteDatabase();
      }
      return encrypt.apply(this, args);
    };
  });
  await crew.tap("En route");
  await sees(crew, "1 waiting");

  crew.network.restore();
  await crew.page.reload();
  await crew.signIn("crew-1");
  expect(await logged(county, "unit.status")).toHaveLength(1);
});

test(
  "a record is put back if the database is deleted before the app has read it back",
  thorough,
  async ({ county }) => {
    const crew = await dispatched(county);
    await crew.goOffline();
    // The app reads a record back after the next frame, or after a timer of 200 ms. Both are held here.
    await crew.page.evaluate(() => {
      const { requestAnimationFrame, setTimeout } = window;
      const held = [];
      const hold = (task) => held.push(task);
      window.requestAnimationFrame = hold;
      window.setTimeout = (task, ms, ...rest) => (ms === 200 ? hold(task) : setTimeout(task, ms, ...rest));
      window.release = () => {
        Object.assign(window, { requestAnimationFrame, setTimeout });
        for (const task of held) task();
      };
    });
    await crew.tap("En route");
    await sees(crew, "1 waiting");
    const tools = await devtools(crew);
    await tools.send("Storage.clearDataForOrigin", { origin: crew.network.url, storageTypes: "indexeddb" });
    await crew.page.evaluate(() => window.release());
    await sees(crew, "Your sign-in has ended");
    await sees(crew, "1 waiting");
  },
);
