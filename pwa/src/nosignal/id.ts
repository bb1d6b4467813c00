import { newId } from "../app/save";

export async function newHandoffId(_from: string, _to: string): Promise<string> {
  return newId();
}
