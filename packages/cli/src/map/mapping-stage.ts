import { MappingError, NodeMessage, type MapperBuilder } from '@mapwright/core';
import { loadFieldMap, type FieldMap, type MappedField } from '@mapwright/reshape';
import { SourceError } from '@mapwright/sources';
import { describeSourceError, Failure } from '../failure.js';
import type { Keys } from '../types/type-keys.js';
import { describeMissing } from './columns.js';
import { isRecord } from './records.js';
import { remember, type Stage } from './stage.js';

export async function loadMapping(path: string, builder: MapperBuilder): Promise<FieldMap> {
  try {
    return await loadFieldMap(path, { builder });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;

    // The flags are about the input, and would not help here.
    const advice = error.option === 'encoding' ? 'Save the mapping file as UTF-8.' : undefined;

    throw new Failure(describeSourceError(error, advice), { cause: error });
  }
}

/** The columns that a mapping reads. A cell has no parts, so a path can only be a column's name. */
export function columnsOfMapping({ fields }: FieldMap): Keys {
  const named = fields.filter(({ sourceKey }) => sourceKey !== undefined);

  return {
    names: named.map(({ source }) => source),
    required: named.filter(({ hasDefault }) => !hasDefault).map(({ source }) => source),
    complete: named.length === fields.length,
  };
}

/** Reshapes records with the field map of --mapping. */
export class MappingStage implements Stage {
  readonly writes: Keys;
  readonly dropped = new Set<string>();
  readonly #mapping: FieldMap;
  readonly #rejectsUnknown: boolean;
  /** The top-level keys that it reads, and whether any record has had each. */
  readonly #found = new Map<string, boolean>();
  /** False if a path such as `*` may read any key. */
  readonly #knowsKeys: boolean;
  readonly #watchesKeys: boolean;
  #hasRun = false;

  constructor(
    mapping: FieldMap,
    unknownKeys: 'drop' | 'reject',
    columns: readonly string[] | undefined,
  ) {
    const targets = new Set(mapping.fields.map(({ targetKey }) => targetKey));

    this.writes = { names: [...targets], required: [], complete: true };
    this.#mapping = mapping;
    this.#rejectsUnknown = unknownKeys === 'reject';
    this.#knowsKeys = columnsOfMapping(mapping).complete;
    this.#watchesKeys = this.#rejectsUnknown || !columns;

    for (const { source, sourceKey } of mapping.fields) {
      this.#found.set(source, false).set(sourceKey ?? source, false);
    }

    if (columns) this.#unknownAmong(columns);
  }

  apply(record: unknown): unknown {
    if (typeof record !== 'object' || record === null) {
      const text = { code: 'invalid_type', parameters: { expected: 'object' } };

      throw new MappingError([new NodeMessage(text, { keys: [], sourceValue: record })]);
    }

    this.#hasRun = true;

    const unknown =
      this.#watchesKeys && isRecord(record) ? this.#unknownAmong(Object.keys(record)) : undefined;
    if (!unknown?.length || !this.#rejectsUnknown) return this.#mapping(record);

    const unexpected = unknown.map(
      (key) => new NodeMessage({ code: 'unexpected_key', parameters: { key } }, { keys: [key] }),
    );

    throw new MappingError([...this.#mapping.try(record).messages, ...unexpected]);
  }

  notes(): string[] {
    return this.#describeAbsent(this.#mapping.fields.filter(({ hasDefault }) => hasDefault));
  }

  warnings(): string[] {
    return this.#describeAbsent(this.#mapping.fields.filter(({ hasDefault }) => !hasDefault));
  }

  #describeAbsent(fields: readonly MappedField[]): string[] {
    const absent = fields
      .filter(
        ({ source, sourceKey }) =>
          sourceKey !== undefined && !this.#found.get(source) && !this.#found.get(sourceKey),
      )
      .map(({ source }) => source);

    if (absent.length === 0 || !this.#hasRun) return [];

    const wanted = columnsOfMapping(this.#mapping);

    return [`No record has ${describeMissing(absent, wanted, [...this.dropped])}`];
  }

  #unknownAmong(keys: readonly string[]): string[] {
    const unknown: string[] = [];

    for (const key of keys) {
      const found = this.#found.get(key);

      if (found === false) this.#found.set(key, true);
      if (found !== undefined || !this.#knowsKeys) continue;

      unknown.push(key);
      if (!this.#rejectsUnknown) remember(this.dropped, key);
    }

    return unknown;
  }
}
