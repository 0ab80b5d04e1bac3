import { describeObject, type ObjectDescription } from '../classes/describe-object.js';
import { inferenceFor } from '../classes/registered.js';
import { generateOnFirstUse } from '../codegen/generate.js';
import { DefinitionError } from '../messages/definition-error.js';
import type { KeyConverter } from '../plugins/points.js';
import { STRICT, type MapperSettings } from '../settings/settings.js';
import type { ClassLike, ResolvedType, TypeNode } from '../types/model.js';
import { STRING } from '../types/nodes.js';
import { presentType } from '../types/resolve.js';
import { isStackOverflow } from '../values/callbacks.js';
import { idOf, remember } from '../values/memo.js';
import { createReader } from './by-kind.js';
import { NO_SCOPE, type Context, type Presence, type Scope } from './context.js';
import { convertersFor, convertingReader } from './converters.js';
import { matchingReader } from './matching.js';
import { presenceReader } from './presence.js';
import type { Reader } from './reader.js';
import { FAILED, Run } from './run.js';

/** `input` is the mapper's own. Each of the others serves the method of its name in `Context`. */
type Purpose = 'input' | 'instance' | 'key' | 'matcher';

type Cache<Value> = WeakMap<ResolvedType, Map<string, Value>>;

/** Turns types into readers, once each, for one mapper's settings. */
export class Compiler implements Context {
  readonly settings: MapperSettings;
  readonly byName: boolean;

  readonly #purpose: Purpose;
  readonly #siblings = new Map<Purpose, Compiler>();
  readonly #descriptions: Cache<ObjectDescription> = new WeakMap();
  #readers: Cache<Reader> = new WeakMap();

  constructor(settings: MapperSettings, purpose: Purpose = 'input') {
    this.settings = settings;
    this.byName = purpose === 'instance';
    this.#purpose = purpose;
    this.#siblings.set(purpose, this);
  }

  /** Every compilation starts here, so that one that fails leaves no unfinished reader behind. */
  compile<Result>(work: (context: Context) => Result): Result {
    try {
      return work(this);
    } catch (error) {
      this.#readers = new WeakMap();

      if (!isStackOverflow(error)) throw error;

      throw new DefinitionError(
        'A type never ends: each level of it makes a new one. Refer back to one constant instead.',
      );
    }
  }

  place(type: TypeNode, scope = NO_SCOPE, presence: Presence = {}): Reader {
    // A converter's result may be absent or blank too, so the rules stand on both sides of it.
    return this.#converted(type, scope, (inner) => presenceReader(type, inner, presence, this));
  }

  member(type: TypeNode, scope: Scope): Reader {
    return this.#converted(type, scope, (inner) => inner);
  }

  key(type: TypeNode): Reader {
    const settings = { ...this.settings, textValues: false, converters: [] };

    return this.#sibling('key', settings).compile((context) => context.member(type, NO_SCOPE));
  }

  instance(type: ResolvedType): Reader {
    const sibling = this.#sibling('instance', this.settings);

    return sibling.compile(() => sibling.#reader(type, NO_SCOPE));
  }

  matcher(type: TypeNode): (value: unknown) => boolean {
    // What most converters take, and it needs no run.
    if (presentType(type) === STRING) return (value) => typeof value === 'string';

    const { limits } = this.settings;
    const sibling = this.#sibling('matcher', { ...STRICT, limits, permissiveTypes: true });
    const reader = sibling.compile((context) => context.member(type, NO_SCOPE));

    return (value) =>
      reader.read(value, new Run(sibling.settings, undefined), limits.depth) !== FAILED;
  }

  classesOf(type: ResolvedType): readonly ClassLike[] {
    return inferenceFor(type, this.settings)?.classes ?? [];
  }

  describe(type: ResolvedType, keyConverters: readonly KeyConverter[] = []): ObjectDescription {
    return remember(variantsOf(this.#descriptions, type), keyConverters.map(idOf).join(), () =>
      describeObject(type, this, keyConverters),
    );
  }

  generated(reader: Reader): Reader {
    const isWorthIt = this.settings.codeGeneration && this.#purpose === 'input';

    return isWorthIt ? generateOnFirstUse(reader) : reader;
  }

  #converted(like: TypeNode, scope: Scope, wrap: (inner: Reader) => Reader): Reader {
    const type = presentType(like);
    const converters = this.#purpose === 'matcher' ? [] : convertersFor(type, scope, this);
    const inner = wrap(
      this.#reader(type, { ...scope, applied: [...scope.applied, ...converters] }),
    );

    return converters.length === 0 ? inner : wrap(convertingReader(converters, type, inner, this));
  }

  #reader(type: ResolvedType, scope: Scope): Reader {
    const variants = variantsOf(this.#readers, type);
    const key = keyOf(scope);
    const known = variants.get(key);

    if (known !== undefined) return known;

    // Filed while still empty, so that a recursive type finds itself.
    const reader = {} as Reader;
    const create = (): Reader => createReader(type, scope, this);

    variants.set(key, reader);

    const { read, fastPath } =
      this.#purpose === 'matcher' ? matchingReader(type, create) : create();

    return Object.assign(reader, { read, fastPath });
  }

  #sibling(purpose: Purpose, settings: MapperSettings): Compiler {
    return remember(this.#siblings, purpose, () => new Compiler(settings, purpose));
  }
}

function variantsOf<Value>(cache: Cache<Value>, type: ResolvedType): Map<string, Value> {
  return remember(cache, type, () => new Map<string, Value>());
}

function keyOf({ converters, keyConverters, applied, inferred, ignoredKeys }: Scope): string {
  const lists: (readonly object[])[] = [converters, keyConverters, applied, inferred];

  return JSON.stringify([lists.map((list) => list.map(idOf)), ignoredKeys]);
}
