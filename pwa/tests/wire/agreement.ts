import type { components, paths } from "../../node_modules/.cache/described";

export type Schemas = components["schemas"];

type Json<Holder> = Holder extends { content: { "application/json": infer Body } } ? Body : never;
type Field<Holder, Name> = Holder extends unknown ? (Name extends keyof Holder ? Holder[Name] : never) : never;
type Given<Type> = [Type] extends [never] ? "is not described" : Type;

export type Reply<Path extends keyof paths, Method extends "get" | "post" = "get", Status = 200> = Given<
  Json<Field<Field<paths[Path][Method], "responses">, Status>>
>;

export type Request<Path extends keyof paths> = Given<Json<Field<paths[Path]["post"], "requestBody">>>;

/** The path of each field that the app has and the description lacks. Assignability lets an optional one through. */
export type Undescribed<App, Described, Path extends string = ""> = App extends readonly (infer Item)[]
  ? Undescribed<Item, Field<Described, number>, `${Path}[]`>
  : App extends object
    ? string extends keyof App
      ? never
      : {
          [Name in keyof App & string]: [Field<Described, Name>] extends [never]
            ? `${Path}.${Name}`
            : Undescribed<App[Name], Field<Described, Name>, `${Path}.${Name}`>;
        }[keyof App & string]
    : never;

/** Whatever the server may send fits the app's type. It gives the fields that the server never sends. */
export declare function reads<App, Described extends App>(): Undescribed<App, Described>;

/** Whatever the app may send fits the description. It gives the fields that the server does not know. */
export declare function writes<App extends Described, Described>(): Undescribed<App, Described>;
