import type { RecordFormat } from '@mapwright/sources';
import type { OutputFormat } from '../output/record-writer.js';

/** The flags of `mapwright map`. */
export interface MapOptions {
  readonly mapping?: string;
  readonly type?: string;
  readonly unknownKeys: 'drop' | 'reject';
  readonly inputFormat?: RecordFormat;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly dateFormat?: readonly string[];
  readonly decimalComma?: boolean;
  readonly decimalPoint?: boolean;
  readonly output?: string;
  readonly format?: OutputFormat;
  readonly rejects?: string;
  readonly locale?: string;
  readonly quiet?: boolean;
}
