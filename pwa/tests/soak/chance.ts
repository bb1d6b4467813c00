import { type Cipher, createCipheriv, createHash } from "node:crypto";
import { v4 } from "uuid";

const ZEROS = Buffer.alloc(1024);

/**
 * Random draws that depend only on a name. Each part of a run has its own, so one part's draws never shift another's.
 */
export class Chance {
  private readonly stream: Cipher;
  private block = Buffer.alloc(0);
  private used = 0;

  constructor(private readonly name: string) {
    this.stream = createCipheriv("aes-256-ctr", createHash("sha256").update(name).digest(), ZEROS.subarray(0, 16));
  }

  fork(name: string): Chance {
    return new Chance(`${this.name}/${name}`);
  }

  fraction(): number {
    if (this.used === this.block.length) {
      this.block = this.stream.update(ZEROS);
      this.used = 0;
    }
    this.used += 4;
    return this.block.readUInt32LE(this.used - 4) / 2 ** 32;
  }

  happens(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(least: number, most: number): number {
    return least + this.fraction() * (most - least);
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }

  uuid(): string {
    return v4({ random: Uint8Array.from({ length: 16 }, () => this.below(256)) });
  }
}
