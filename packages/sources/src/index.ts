export { csvLine } from './csv/csv-line.js';
export type {
  ReadRecordsOptions,
  RecordEntry,
  RecordFormat,
  RecordInput,
  RecordLayout,
  RecordReader,
} from './records/contract.js';
export { readRecords } from './records/read-records.js';
export { SourceError, type SourceErrorCode, type SourceOption } from './source-error.js';
export { Source, type SourceOptions } from './source/source.js';
