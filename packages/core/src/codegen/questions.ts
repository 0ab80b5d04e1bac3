// What the emitter needs to know of a reader, as far as its fast path tells.
import type { FastPath, PresentFastPath, Reader } from '../readers/reader.js';

/** Whether a read that succeeds is sure to return a value. A reader with no fast path may not. */
export function isAlwaysThere({ fastPath }: Reader): boolean {
  switch (fastPath?.kind) {
    case 'present':
      return (
        (fastPath.isRequired || constantDefaultOf(fastPath) !== undefined) &&
        isAlwaysThere(fastPath.inner)
      );
    case 'root':
    case 'nullable':
    case 'not-blank':
    case 'refine':
      return isAlwaysThere(fastPath.inner);
    case 'union':
      return !fastPath.hasOthers;
    case 'tagged':
      return [...fastPath.members.values()].every(isAlwaysThere);
    case 'object':
      return fastPath.build.kind !== 'call' || fastPath.build.class !== undefined;
    case 'scalar':
    case 'iso-date':
    case 'list':
    case 'tuple':
    case 'record':
      return true;
    case 'converted':
    case 'conversion':
    case undefined:
      return false;
  }
}

/** The default of a place, if it is a primitive and so needs no copy. */
export function constantDefaultOf(fastPath: PresentFastPath): unknown {
  const fallback = fastPath.staysAbsent ? undefined : fastPath.optional?.default;

  return Object(fallback) === fallback ? undefined : fallback;
}

/** What becomes of a field that the input leaves out. `undefined` where that is refused as blank. */
function presenceOf({ fastPath }: Reader): PresentFastPath | undefined {
  if (fastPath?.kind === 'not-blank' && !fastPath.isBlank(undefined))
    return presenceOf(fastPath.inner);

  return fastPath?.kind === 'present' ? fastPath : undefined;
}

/** Whether the input may leave a field out. */
export function isOptional(reader: Reader): boolean {
  return presenceOf(reader)?.isRequired === false;
}

/** Whether a field that the input leaves out has no value. */
export function staysAbsent(reader: Reader): boolean {
  return presenceOf(reader)?.staysAbsent === true;
}

/** Whether all that its fast path accepts is a value that is there, and that is its own result. */
export function keepsInput({ fastPath }: Reader): boolean {
  if (fastPath?.kind === 'scalar') return fastPath.coerce === undefined;
  if (fastPath?.kind === 'union') return fastPath.container === undefined;
  if (fastPath?.kind === 'present' && !fastPath.isRequired) return false;

  return fastPath !== undefined && 'inner' in fastPath && keepsInput(fastPath.inner);
}

/** Whether it tests text against a format or a pattern. */
export function hasPattern({ fastPath }: Reader): boolean {
  if (fastPath && 'inner' in fastPath) return hasPattern(fastPath.inner);
  if (fastPath?.kind !== 'scalar' || fastPath.type.kind !== 'string') return false;

  return (fastPath.type.format ?? fastPath.type.pattern) !== undefined;
}

export function readsRecord({ fastPath }: Reader): boolean {
  return fastPath && 'inner' in fastPath
    ? readsRecord(fastPath.inner)
    : fastPath?.kind === 'record';
}

/** Whether it reads a scalar, with no callback. */
export function isBuiltInScalar({ fastPath }: Reader): boolean {
  if (fastPath === undefined || fastPath.kind === 'refine') return false;

  return 'inner' in fastPath ? isBuiltInScalar(fastPath.inner) : isScalar(fastPath);
}

/** Whether it reads a scalar, callbacks or not, and so never comes to the reader of an object. */
export function isLeaf({ fastPath }: Reader): boolean {
  if (fastPath === undefined) return false;
  if (fastPath.kind === 'converted') return isLeaf(fastPath.rest);

  return 'inner' in fastPath ? isLeaf(fastPath.inner) : isScalar(fastPath);
}

function isScalar(fastPath: FastPath): boolean {
  return fastPath.kind === 'union'
    ? !fastPath.hasOthers
    : fastPath.kind === 'scalar' || fastPath.kind === 'iso-date';
}
