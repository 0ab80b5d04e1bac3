import { resolveType, type TypeLike } from '@mapwright/core';
import type { RecordLayout } from '@mapwright/sources';
import { Failure } from '../failure.js';
import { counted, quoteList } from '../report/text.js';
import { loadType } from '../types/load-type.js';
import { keysOfType, UNKNOWN_KEYS, type Keys } from '../types/type-keys.js';
import { BASE_BUILDER, buildersFor } from './builders.js';
import { requireKeys } from './columns.js';
import { columnsOfMapping, loadMapping, MappingStage } from './mapping-stage.js';
import type { MapOptions } from './options.js';
import { withoutEmptyCells } from './records.js';
import { ShortRows } from './short-rows.js';
import { MAX_NAMES, type Stage } from './stage.js';
import { TypeStage } from './type-stage.js';

/** What --mapping and --type ask of an input, which is known before it is opened. */
export interface Expectations {
  readonly type: { readonly like: TypeLike; readonly reads: Keys } | undefined;
  readonly columns: Keys;
}

/** All that is done to a record between reading and writing. */
export interface Pipeline {
  readonly writes: Keys;
  /** Gives the value to write or a promise of it, and throws for a bad record. */
  apply(record: unknown, line: number): unknown;
  /** For the summary. */
  notes(): string[];
  /** Signs of a misread, which --quiet doesn't hide. */
  warnings(): string[];
}

export async function loadExpectations(options: MapOptions): Promise<Expectations> {
  const mapping =
    options.mapping === undefined ? undefined : await loadMapping(options.mapping, BASE_BUILDER);
  const like = options.type === undefined ? undefined : await loadType(options.type);

  const type =
    like === undefined ? undefined : { like, reads: keysOfType(like, 'input', BASE_BUILDER) };

  return { type, columns: mapping ? columnsOfMapping(mapping) : (type?.reads ?? UNKNOWN_KEYS) };
}

export async function createPipeline(
  file: string,
  layout: RecordLayout,
  expected: Expectations,
  options: MapOptions,
): Promise<Pipeline> {
  const { columns, headerLine } = layout;

  if (columns && headerLine !== undefined) {
    requireKeys(expected.columns, columns, `${file}:${headerLine}: There is no column`);
  }

  // A lone row would pass for a list of one.
  if (columns && expected.type && resolveType(expected.type.like).kind === 'list') {
    throw new Failure('--type is the type of one row, so it cannot be a list.');
  }

  const stages = await createStages(layout, expected, options);
  const unchanged = columns ? { names: columns, required: [], complete: true } : UNKNOWN_KEYS;
  const shortRows = new ShortRows(columns ?? []);

  return {
    writes: stages.at(-1)?.writes ?? unchanged,
    notes: () => [...describeTitle(layout), ...describeStages(stages)],
    warnings: () => [shortRows, ...stages].flatMap((part) => part.warnings?.() ?? []),

    apply(record, line) {
      shortRows.see(record as object, line);

      let value = columns ? withoutEmptyCells(record as Record<string, unknown>) : record;

      // Only the last stage can give a promise.
      for (const stage of stages) value = stage.apply(value);

      return value;
    },
  };
}

async function createStages(
  layout: RecordLayout,
  { type }: Expectations,
  options: MapOptions,
): Promise<Stage[]> {
  const { mapping, unknownKeys } = options;
  const builders = buildersFor(options, layout);
  const stages: Stage[] = [];

  if (mapping !== undefined) {
    // Loaded anew, since only now is it known how the input writes its numbers and dates.
    const stage = new MappingStage(
      await loadMapping(mapping, builders.mapping),
      unknownKeys,
      layout.columns,
    );

    if (type)
      requireKeys(type.reads, stage.writes.names, `${mapping}: The type needs a target named`);

    stages.push(stage);
  }

  if (type) {
    const columns = mapping === undefined ? layout.columns : undefined;

    stages.push(
      new TypeStage(type.like, { builder: builders.type, unknownKeys, reads: type.reads, columns }),
    );
  }

  return stages;
}

function describeTitle({ headerLine = 1 }: RecordLayout): string[] {
  return headerLine > 1 ? [`Skipped ${counted(headerLine - 1, 'line')} above the header.`] : [];
}

function describeStages(stages: readonly Stage[]): string[] {
  const dropped = stages.flatMap((stage) => [...stage.dropped]);
  const notes = stages.flatMap((stage) => stage.notes?.() ?? []);
  const bound = stages.some((stage) => stage.dropped.size === MAX_NAMES) ? 'at least ' : '';

  return dropped.length === 0 ? notes : [`Dropped ${bound}${quoteList(dropped)}.`, ...notes];
}
