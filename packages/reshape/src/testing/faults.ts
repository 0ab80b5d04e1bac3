import { MappingError, type NodeMessage } from '@mapwright/core';

export function errorOf(work: () => unknown): MappingError {
  try {
    work();
  } catch (error) {
    if (error instanceof MappingError) return error;

    throw error;
  }

  throw new Error('Expected a MappingError, and none was thrown.');
}

export function brief(messages: readonly NodeMessage[]): string[] {
  return messages.map(({ path, code }) => `${path}: ${code}`);
}

/** Each fault that some work throws, as `path: code`. */
export function faultsOf(work: () => unknown): string[] {
  return brief(errorOf(work).messages);
}
