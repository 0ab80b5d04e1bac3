import { MapperBuilder } from '@mapwright/core';
import type { RecordLayout } from '@mapwright/sources';
import { writtenDates } from './dates.js';
import { writtenNumbers } from './numbers.js';
import type { MapOptions } from './options.js';

export const BASE_BUILDER = new MapperBuilder().allowPermissiveTypes();

export interface Builders {
  /** For the casts and the types of a mapping file. */
  readonly mapping: MapperBuilder;
  readonly type: MapperBuilder;
}

/** The mapper's settings for one input. Only the cells of a table are cast to fit a type. */
export function buildersFor(options: MapOptions, layout: RecordLayout): Builders {
  const isTable = layout.columns !== undefined;
  const stated = options.dateFormat ?? [];

  const dated =
    isTable || stated.length > 0 ? BASE_BUILDER.use(writtenDates(stated)) : BASE_BUILDER;

  const casting = dated.use(
    writtenNumbers({
      decimalMark: decimalMarkOf(options),
      avoidsCommas: isTable && layout.delimiter !== ',',
    }),
  );

  if (!isTable) return { mapping: casting, type: dated };

  const forCells = casting.allowTextValues();

  return { mapping: forCells, type: forCells.allowUndefinedValues() };
}

function decimalMarkOf({ decimalComma, decimalPoint }: MapOptions): ',' | '.' | undefined {
  if (decimalComma) return ',';

  return decimalPoint ? '.' : undefined;
}
