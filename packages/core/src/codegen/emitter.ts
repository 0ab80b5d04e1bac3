// Writes the path that ordinary valid input takes. Whatever leaves that path goes to the reader of
// that one value, which coerces it or reports it, so no rule stands here a second time.
import type { FastPath, Reader } from '../readers/reader.js';
import { convertedCode, refineCode } from './callbacks.js';
import { listCode, recordCode, tupleCode } from './collections.js';
import { callReader, type Done, type Emit, type Value, type Ways } from './emission.js';
import { sourceTest } from './guards.js';
import { objectCode } from './objects.js';
import { presentCode } from './presence.js';
import { Program } from './program.js';
import { dateCode, scalarCode } from './scalars.js';
import { taggedCode, unionCode } from './unions.js';

/**
 * Past this many fields, nested objects are called and not inlined. TurboFan takes longer to
 * compile a large function, has the same inlining budget for it, and skips a huge one.
 */
const MOST_INLINED_FIELDS = 40;

export class Emitter implements Emit {
  readonly program = new Program();
  /** How many levels the code goes down without asking a reader. */
  deepest = 0;

  readonly #open = new Set<FastPath>();
  #inlined = 0;

  read(reader: Reader, value: Value, ways: Ways): string {
    const label = this.program.variable('read');
    const { after, leave = `break ${label};`, miss = callReader(reader, value, this) } = ways;

    return `${label}: {
      ${this.fastPath(reader, value, { after, leave })}
      ${miss}
      ${after}
    }`;
  }

  fastPath({ fastPath }: Reader, value: Value, done: Done): string {
    const { input, output } = value;
    const inner = (reader: Reader): string => this.fastPath(reader, value, done);

    switch (fastPath?.kind) {
      case 'root':
        return `if (!${sourceTest(input, fastPath.inner, this.program)}) { ${inner(fastPath.inner)} }`;
      case 'present':
        return presentCode(fastPath, value, done, this);
      case 'not-blank':
        return `if (!${this.program.bind(fastPath.isBlank)}(${input})) { ${inner(fastPath.inner)} }`;
      case 'nullable':
        return `if (${input} === null) { ${output} = null; ${done.leave} }
          ${inner(fastPath.inner)}`;
      case 'scalar':
        return scalarCode(fastPath, value, done, this.program);
      case 'iso-date':
        return dateCode(value, done, this.program);
      case 'union':
        return unionCode(fastPath, value, done, this);
      case 'refine':
        return refineCode(fastPath, value, done, this);
      case 'converted':
        return convertedCode(fastPath, value, done, this);
      case 'tagged':
        return this.#container(fastPath, 1, value, () => taggedCode(fastPath, value, done, this));
      case 'list':
        return this.#container(fastPath, 1, value, () => listCode(fastPath, value, done, this));
      case 'record':
        return this.#container(fastPath, 1, value, () => recordCode(fastPath, value, done, this));
      case 'tuple':
        return this.#container(fastPath, fastPath.items.length, value, () =>
          tupleCode(fastPath, value, done, this),
        );
      case 'object':
        return this.#container(fastPath, fastPath.fieldReaders.length, value, () =>
          objectCode(fastPath, value, done, this),
        );
      case 'conversion':
      case undefined:
        return '';
    }
  }

  /** A container inside itself, or one that would make the function too large, is not inlined. */
  #container(fastPath: FastPath, size: number, { level }: Value, write: () => string): string {
    if (this.#open.has(fastPath)) return '';
    if (this.#inlined > 0 && this.#inlined + size > MOST_INLINED_FIELDS) return '';

    this.#open.add(fastPath);
    this.#inlined += size;
    this.deepest = Math.max(this.deepest, level + 1);

    const code = write();

    this.#open.delete(fastPath);

    return code;
  }
}
