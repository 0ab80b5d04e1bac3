export { NormalizationError, type NormalizationCode } from './normalization-error.js';
export { createNormalizer, Normalizer } from './normalizer.js';
export type { JsonOptions, NormalizeOptions, NormalizerOptions } from './options.js';
export type { NodeWritable } from './streams/node-writable.js';
