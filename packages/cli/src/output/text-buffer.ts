import type { Destination } from './destination.js';

/** Gathers text, so that a destination is written to once for a batch and not for each record. */
export class TextBuffer {
  readonly #destination: Destination;
  #text = '';

  constructor(destination: Destination) {
    this.#destination = destination;
  }

  append(text: string): void {
    this.#text += text;
  }

  async flush(): Promise<void> {
    const text = this.#text;

    this.#text = '';
    if (text !== '') await this.#destination.write(text);
  }
}
