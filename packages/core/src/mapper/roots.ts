import type { Parameter } from '../classes/declaration.js';
import { describer } from '../classes/describe-object.js';
import { defineParameters } from '../classes/fields.js';
import { withoutReadOnly } from '../classes/read-only.js';
import { Compiler } from '../readers/compiler.js';
import type { Context } from '../readers/context.js';
import { factoryReader, functionFactory } from '../readers/objects/factories.js';
import type { Reader } from '../readers/reader.js';
import type { Place } from '../readers/trace.js';
import { wordingOf } from '../report/wording.js';
import type { MapperSettings } from '../settings/settings.js';
import { dataOf } from '../settings/source.js';
import type { TypeLike, TypeNode } from '../types/model.js';
import { node } from '../types/nodes.js';
import { toType } from '../types/to-type.js';
import { memoize } from '../values/memo.js';

/** Where a mapping starts. */
export interface Root extends Place {
  /** Takes data, or a source of it. */
  readonly reader: Reader;
}

/** The types that one mapper has been asked for. */
export class Roots {
  readonly compiler: Compiler;

  readonly #ofType = memoize((type: TypeNode) =>
    this.compiler.compile((context) => ({
      type,
      wording: wordingOf(type),
      reader: rootReader(context.place(type), context),
    })),
  );

  readonly ofParameters = memoize((parameters: readonly Parameter[]) =>
    this.compiler.compile((context) => argumentsRoot(parameters, context)),
  );

  // Mapping comes in runs of one type, and a comparison is cheaper than a look-up.
  #lastType: TypeLike | undefined;
  #lastRoot: Root | undefined;

  constructor(settings: MapperSettings) {
    this.compiler = new Compiler(settings);
  }

  of(type: TypeLike): Root {
    if (type !== this.#lastType || this.#lastRoot === undefined) {
      this.#lastRoot = this.#ofType(toType(type));
      this.#lastType = type;
    }

    return this.#lastRoot;
  }
}

/** Looking for a source is slow in code that meets every layout, so each type's own code does it. */
function rootReader(inner: Reader, context: Context): Reader {
  return context.generated({
    fastPath: inner.fastPath && { kind: 'root', inner },
    read: (source, run, depth) => inner.read(dataOf(source), run, depth),
  });
}

function argumentsRoot(declared: readonly Parameter[], context: Context): Root {
  const name = 'mapArguments';
  const { keyConverters } = context.settings;
  const parameters = defineParameters(name, { parameters: declared }).map(
    describer({}, keyConverters),
  );
  const call = (...values: unknown[]): unknown[] => values;
  const factory = functionFactory(
    withoutReadOnly({ name, parameters, call }),
    { keyConverters },
    context,
  );

  return {
    type: node({ kind: 'shape', fields: parameters }),
    reader: rootReader(factoryReader(factory), context),
  };
}
