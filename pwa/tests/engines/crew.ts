import { writeFileSync } from "node:fs";
import { expect, test } from "../harness";
import type { Engine } from "./engine";

const PATIENCE = { timeout: 60_000 };

const control = (name: string) =>
  `//*[self::a or self::button][not(@disabled)][starts-with(normalize-space(), "${name}") or @aria-label = "${name}"]`;

/** A crew's hands and eyes on any engine. Each act is tried again until the screen is ready for it. */
export class Crew {
  constructor(readonly engine: Engine) {}

  async tap(...names: string[]): Promise<void> {
    for (const name of names) await expect(() => this.engine.click(control(name))).toPass(PATIENCE);
  }

  fill(label: string, text: string): Promise<void> {
    return expect(() => this.engine.type(`//*[@id = //label[starts-with(., "${label}")]/@for]`, text)).toPass(PATIENCE);
  }

  /** With no camera the app turns to typing by itself, perhaps just as the button is tapped. */
  chooseTyping(): Promise<void> {
    return expect(async () => {
      if (!(await this.text()).includes("Check code")) await this.engine.click(control("Type the code instead"));
    }).toPass(PATIENCE);
  }

  async text(selector = "body"): Promise<string> {
    const text = await this.engine.evaluate(`document.querySelector("${selector}")?.innerText ?? ""`);
    return String(text).replace(/\s+/g, " ");
  }

  sees(words: string): Promise<void> {
    return expect.poll(() => this.text(), PATIENCE).toContain(words);
  }

  holds(expression: string): Promise<void> {
    return expect.poll(() => this.engine.evaluate(expression), { ...PATIENCE, message: expression }).toBe(true);
  }

  /** Keeps a picture among the test's results, and checks that nothing scrolls sideways. */
  async look(name: string): Promise<void> {
    writeFileSync(test.info().outputPath(`${name}.png`), await this.engine.screenshot());
    await this.holds("document.documentElement.scrollWidth <= innerWidth");
  }
}
