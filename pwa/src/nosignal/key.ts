export type Bytes = Uint8Array<ArrayBuffer>;

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

/** One key to encrypt and another to sign, so that neither use weakens the other. */
export interface Keys {
  cipher: CryptoKey;
  signer: CryptoKey;
}

export async function deriveKeys(base64: string): Promise<Keys> {
  const secret = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const root = await crypto.subtle.importKey("raw", secret, "HKDF", false, ["deriveKey"]);
  const derive = (name: string, uses: KeyUsage[]) => {
    const source = { name: "HKDF", hash: "SHA-256", salt: utf8("surgeline handoff"), info: utf8(name) };
    return crypto.subtle.deriveKey(source, root, { name, hash: "SHA-256", length: 256 }, false, uses);
  };
  return { cipher: await derive("AES-GCM", ["encrypt", "decrypt"]), signer: await derive("HMAC", ["sign"]) };
}

export async function sign(keys: Keys, ...parts: (string | number)[]): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.sign("HMAC", keys.signer, utf8(JSON.stringify(parts))));
}
