import type { Mapper, MapperBuilder, MapResult, TypeLike } from '@mapwright/core';
import { keysOfType, type Keys } from '../types/type-keys.js';
import { KeyWatch } from './key-watch.js';
import { remember, type Stage } from './stage.js';

/** Enough for the unknown keys of one record to be reported in full. */
const PROBE_LIMITS = { errors: 10_000 };

export interface TypeStageOptions {
  readonly builder: MapperBuilder;
  readonly unknownKeys: 'drop' | 'reject';
  /** The keys of the type. */
  readonly reads: Keys;
  /** The header, if the records are the rows of a table. */
  readonly columns: readonly string[] | undefined;
}

/** Maps records to the type of --type. */
export class TypeStage implements Stage {
  readonly writes: Keys;
  readonly dropped = new Set<string>();
  readonly #type: TypeLike;
  readonly #mapper: Mapper;
  /** Finds what the lenient mapper dropped, by mapping a record with new keys again, strictly. */
  readonly #probe: { readonly mapper: Mapper; readonly watch: KeyWatch } | undefined;

  constructor(type: TypeLike, { builder, unknownKeys, reads, columns }: TypeStageOptions) {
    const drops = unknownKeys === 'drop';

    this.#type = type;
    this.#mapper = (drops ? builder.allowSuperfluousKeys() : builder).mapper();
    this.#mapper.warmup(type);
    this.writes = keysOfType(type, 'output', builder);

    if (!drops) return;

    if (columns && reads.complete && !reads.varies) {
      this.dropped = new Set(columns.filter((column) => !reads.names.includes(column)));
    } else {
      this.#probe = { mapper: builder.withLimits(PROBE_LIMITS).mapper(), watch: new KeyWatch() };
    }
  }

  apply(record: unknown): unknown {
    return andThen(this.#mapper.tryMapMaybeAsync(this.#type, record), (result) => {
      // Unlike `map`, this spends no time on a stack trace for each bad record.
      if (!result.ok) throw result.error;
      if (!this.#probe?.watch.hasNewKey(record)) return result.value;

      return andThen(this.#probe.mapper.tryMapMaybeAsync(this.#type, record), (strict) => {
        this.#noteDropped(strict);

        return result.value;
      });
    });
  }

  #noteDropped({ error }: MapResult<unknown>): void {
    for (const { code, keys } of error?.messages ?? []) {
      if (code !== 'unexpected_key') continue;

      remember(this.dropped, keys.map((key) => (typeof key === 'number' ? '*' : key)).join('.'));
    }
  }
}

/** Only a type with asynchronous checks pays for a promise. */
function andThen<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}
