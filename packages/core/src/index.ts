export { isMappingSource, SOURCE, type MappingSource, type Origin } from './mapper/source.js';
export type { Location, PathKey } from './messages/path.js';
