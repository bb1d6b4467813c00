/** A plain reload would get the kept page, whose security policy still names the old tile host. */
export async function reloadUnderNewPolicy(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  await registration?.update().catch(() => {});
  const worker = registration?.installing;
  if (worker) await new Promise((ended) => worker.addEventListener("statechange", ended));
  location.reload();
}
