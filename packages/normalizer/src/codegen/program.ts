const encoder = new TextEncoder();

/** The text of a function that is being generated, and the values that it names. */
export class Program {
  readonly constants: Map<string, unknown>;
  readonly #variables: string[] = [];

  constructor(constants: Readonly<Record<string, unknown>>) {
    this.constants = new Map(Object.entries(constants));
  }

  /** A name for a value, which so never has to be spelled in code. */
  constant(name: string, value: unknown): string {
    const unique = `${name}${this.constants.size}`;
    this.constants.set(unique, value);

    return unique;
  }

  /** A name for a variable that lasts from call to call. */
  variable(name: string): string {
    const unique = `${name}${this.#variables.length}`;
    this.#variables.push(unique);

    return unique;
  }

  declarations(): string {
    return this.#variables.map((name) => `var ${name} = null;`).join('\n');
  }
}

/** `putText` may write this far past its text. What follows writes over it. */
const OVERRUN = 3;

export function byteLengthOf(text: string): number {
  return encoder.encode(text).length;
}

/** Code that writes a fixed text, four bytes at a time. The text reaches it only as numbers. */
export function putText(text: string): string {
  const length = byteLengthOf(text);
  const padded = new DataView(encoder.encode(text + ' '.repeat(OVERRUN)).buffer);
  const lines = [];

  if (length === 1) return `bytes[at++] = ${padded.getUint8(0)};`;

  for (let offset = 0; offset < length; offset += 4) {
    lines.push(`view.setInt32(at + ${offset}, ${padded.getInt32(offset, true)}, true);`);
  }

  return [...lines, `at += ${length};`].join('\n');
}
