export type { FlattenOptions } from './flatten.js';
export type { JoinKey, JoinOptions } from './join.js';
export { Table, type ExportOptions } from './table.js';
