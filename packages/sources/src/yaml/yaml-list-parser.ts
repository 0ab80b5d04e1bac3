import type { RecordEntry } from '../records/contract.js';
import type { RecordParser } from '../records/record-parser.js';
import { SourceError } from '../source-error.js';
import { createLocator } from '../text/places.js';
import { parseYaml } from './parse-yaml.js';

/** Reads a YAML list. It waits for the whole text, since an item may refer to any before it. */
export class YamlListParser implements RecordParser {
  readonly line = 1;
  readonly ready = true;
  readonly #file: string | undefined;

  constructor(file: string | undefined) {
    this.#file = file;
  }

  parse(text: string, final: boolean, entries: RecordEntry[]): number {
    if (!final) return 0;

    const document = parseYaml(text, this.#file);
    const locate = createLocator(text, this.#file, document);
    const list = document.value ?? [];

    if (!Array.isArray(list)) {
      const reason = 'Expected a YAML list of records, each starting with "- ".';

      throw new SourceError('not_a_list', reason, { ...locate([]), source: text });
    }

    list.forEach((record: unknown, index) => entries.push({ record, line: locate([index]).line }));

    return text.length;
  }

  explainOverflow(): SourceError {
    const reason = 'A YAML list is read whole, and this one is over 64 MB. Use NDJSON or CSV.';

    return new SourceError('too_large', reason, { file: this.#file, line: 1 });
  }
}
