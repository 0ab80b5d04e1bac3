/** Finds a character again and again in one text, at offsets that never go back. */
export class Finder {
  readonly #text: string;
  readonly #character: string;
  #found = -1;

  constructor(text: string, character: string) {
    this.#text = text;
    this.#character = character;
  }

  /** Gives the text's length if there is none. It searches only once past its last find, so time stays linear. */
  from(start: number): number {
    if (this.#found < start) {
      const index = this.#text.indexOf(this.#character, start);

      this.#found = index === -1 ? this.#text.length : index;
    }

    return this.#found;
  }
}
