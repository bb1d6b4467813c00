/** What the crew's path needs of a browser. Elements are found by XPath, which every driver knows. */
export interface Engine {
  version: string;
  open(url: string): Promise<void>;
  reload(): Promise<void>;
  click(xpath: string): Promise<void>;
  type(xpath: string, text: string): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}
