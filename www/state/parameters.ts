// The parameters of a link, which are also the element's attributes. docs/embedding.md lists them.
import type { Settings } from "#bindings";
import { type Framing, VIEWS } from "./state";

/** `read` gives undefined for a text that is not `expected`. */
export type Codec<Value> = {
  expected: string;
  read(text: string): Value | undefined;
  write(value: Value): string;
};

export function oneOf<const Value extends string>(...values: Value[]): Codec<Value> {
  return {
    expected: `one of ${values.join(", ")}`,
    read: (text) => values.find((value) => value === text),
    write: String,
  };
}

function number(expected: string, holds: (value: number) => boolean): Codec<number> {
  const read = (text: string): number | undefined =>
    text.trim() !== "" && Number.isFinite(+text) && holds(+text) ? +text : undefined;
  return { expected, read, write: String };
}

export function whole(least: number, most = Number.MAX_SAFE_INTEGER): Codec<number> {
  const expected =
    most === Number.MAX_SAFE_INTEGER
      ? `a whole number from ${least}`
      : `a whole number from ${least} to ${most}`;
  return number(expected, (value) => Number.isInteger(value) && value >= least && value <= most);
}

/** A bare name, as an attribute has, switches it on. */
const flag: Codec<boolean> = {
  expected: "1 or 0",
  read: (text) =>
    ["", "1", "true"].includes(text) ? true : ["0", "false"].includes(text) ? false : undefined,
  write: (value) => (value ? "1" : "0"),
};

const size = number("a number, 0 or more", (value) => value >= 0);
const step = whole(0, 2 ** 32 - 1);

/** Numbers with commas between them, each read by its own codec. */
function record<Key extends string>(
  expected: string,
  parts: Record<Key, Codec<number>>,
): Codec<Record<Key, number>> {
  const keys = Object.keys(parts) as Key[];
  return {
    expected,
    read(text) {
      const texts = text.split(",");
      const entries = keys.map((key, index) => [key, parts[key].read(texts[index] ?? "")]);
      return texts.length === keys.length && entries.every(([, value]) => value !== undefined)
        ? Object.fromEntries(entries)
        : undefined;
    },
    write: (value) => keys.map((key) => value[key]).join(","),
  };
}

export const coins: Codec<number[]> = {
  expected: "up to 12 whole numbers from 1 to 60",
  read(text) {
    const values = text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(whole(1, 60).read);
    return values.length <= 12 && values.every((value) => value !== undefined)
      ? [...new Set(values)]
      : undefined;
  },
  write: String,
};

type Parameters<Values> = { [Key in keyof Values]-?: [name: string, Codec<NonNullable<Values[Key]>>] };
const anywhere = number("", () => true);

export const SETTINGS: Parameters<Settings> = {
  view: ["view", oneOf(...(Object.keys(VIEWS) as Settings["view"][]))],
  step: ["step", step],
  cell: ["cell", number("a whole number", Number.isSafeInteger)],
  zoom: [
    "zoom",
    record("a column, a row and a level from 0 to 1", {
      column: anywhere,
      row: anywhere,
      level: number("", (value) => value >= 0 && value <= 1),
    }),
  ],
  axis: ["axis", oneOf("weight", "profit")],
  rule: ["rule", oneOf("tight", "paper", "fixed")],
  failure: ["failure", number("a number between 0 and 1", (value) => value > 0 && value < 1)],
  scale: ["scale", number("a number from 0 to 1000", (value) => value >= 0 && value <= 1000)],
  halfWidth: ["half-width", size],
  seed: ["seed", whole(0)],
  order: ["order", oneOf("shuffled", "given", "sorted")],
  survivors: ["survivors", flag],
  boundFixing: ["bound-fixing", flag],
  constants: [
    "constants",
    record("three numbers up to 9,2,3", { bases: whole(2, 9), ripe: whole(1, 2), cap: whole(0, 3) }),
  ],
  colour: ["colour", oneOf("value", "choice", "shortfall")],
  curves: ["curves", oneOf("all", "optimum", "none")],
  straighten: ["straighten", flag],
  coins: ["coins", coins],
  knocked: ["knocked", coins],
};

export const FRAMING: Parameters<Framing> = {
  embed: ["embed", oneOf("transport", "figure")],
  theme: ["theme", oneOf("light", "dark")],
  autoplay: ["autoplay", flag],
  from: ["from", step],
  to: ["to", step],
  loop: ["loop", flag],
  stride: ["stride", whole(1)],
};

export function readOne<Value>(name: string, codec: Codec<Value>, text: string): Value {
  const value = codec.read(text);
  if (value === undefined)
    throw new Error(`“${name}” must be ${codec.expected}, not “${text.slice(0, 40)}”.`);
  return value;
}

function entries<Values>(table: Parameters<Values>): [keyof Values, [string, Codec<unknown>]][] {
  return Object.entries(table) as [keyof Values, [string, Codec<unknown>]][];
}

export function names<Values>(table: Parameters<Values>): string[] {
  return entries(table).map(([, [name]]) => name);
}

/** The values that `given` has. */
export function readAll<Values>(table: Parameters<Values>, given: URLSearchParams): Partial<Values> {
  const present = entries(table).filter(([, [name]]) => given.has(name));
  return Object.fromEntries(
    present.map(([key, [name, codec]]) => [key, readOne(name, codec, given.get(name) ?? "")]),
  ) as Partial<Values>;
}

/** The values that differ from `defaults`, as names and texts. */
export function writeAll<Values>(
  table: Parameters<Values>,
  values: Values,
  defaults: Values,
): [string, string][] {
  return entries(table).flatMap(([key, [name, codec]]): [string, string][] => {
    const [text, usual] = [values[key], defaults[key]].map((value) =>
      value == null ? undefined : codec.write(value),
    );
    return text === undefined || text === usual ? [] : [[name, text]];
  });
}
