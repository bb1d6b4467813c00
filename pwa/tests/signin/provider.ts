import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString("base64url");

/** An OpenID Connect provider on loopback, whose page has a link to go on as one invented person and one to give up. */
export class Provider {
  url = "";
  private readonly keys = generateKeyPairSync("ec", { namedCurve: "P-256" });
  private readonly asked = new Map<string, URLSearchParams>();
  private readonly server = createServer((request, response) => void this.answer(request, response));

  async open(): Promise<this> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? "", this.url);
    const send = (type: string, body: string) => void response.writeHead(200, { "Content-Type": type }).end(body);
    const json = (body: object) => send("application/json", JSON.stringify(body));
    if (pathname === "/authorize") return send("text/html", this.page(searchParams));
    if (pathname === "/token") return json(this.tokens(new URLSearchParams(await text(request))));
    if (pathname === "/keys") return json({ keys: [this.keys.publicKey.export({ format: "jwk" })] });
    return json({
      issuer: this.url,
      authorization_endpoint: `${this.url}/authorize`,
      token_endpoint: `${this.url}/token`,
      jwks_uri: `${this.url}/keys`,
      id_token_signing_alg_values_supported: ["ES256"],
    });
  }

  private page(asked: URLSearchParams): string {
    const code = randomUUID();
    this.asked.set(code, asked);
    const back = `${asked.get("redirect_uri")}?state=${asked.get("state")}`;
    return `<a href="${back}&code=${code}">Go on</a> <a href="${back}&error=access_denied">Give up</a>`;
  }

  private tokens(form: URLSearchParams): object {
    const asked = this.asked.get(form.get("code") ?? "");
    const proof = createHash("sha256").update(`${form.get("code_verifier")}`);
    if (asked?.get("code_challenge") !== proof.digest("base64url")) return { error: "invalid_grant" };
    const exp = Math.floor(Date.now() / 1000) + 300;
    const claims = { iss: this.url, aud: asked.get("client_id"), nonce: asked.get("nonce"), exp };
    const signed = `${encoded({ alg: "ES256" })}.${encoded({ ...claims, sub: "7", name: "Medic <b>7</b>" })}`;
    const signature = sign("sha256", Buffer.from(signed), { key: this.keys.privateKey, dsaEncoding: "ieee-p1363" });
    return { access_token: "unused", token_type: "Bearer", id_token: `${signed}.${signature.toString("base64url")}` };
  }
}
