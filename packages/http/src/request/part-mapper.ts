import { resolveType } from '@mapwright/core';
import type { MapOptions, MapperBuilder, MapResult, TypeLike } from '@mapwright/core';
import { expandKeys } from './bracket-keys.js';
import type { Reading } from './builders.js';
import { createRespell, type Respell } from './spelling.js';

type PartMapper = (
  reading: Reading,
  type: TypeLike,
  source: unknown,
  options: MapOptions,
) => MapResult<unknown> | Promise<MapResult<unknown>>;

/** Maps a whole part of a request, after bringing it to the form that its type reads. */
export function createPartMapper(builders: Record<Reading, MapperBuilder>): PartMapper {
  const prepare: Record<Reading, Respell> = {
    params: createRespell(builders.params, (name) => name),
    headers: createRespell(builders.headers, (name) => name.toLowerCase()),
    query: (_type, source) => expandKeys(source),
    form: (_type, source) => expandKeys(source),
    body: (_type, source) => source,
  };

  return (reading, type, source, options) => {
    const given = source === undefined ? absent(type) : prepare[reading](type, source);

    return builders[reading].mapper().tryMapMaybeAsync(type, given, options);
  };
}

/** A missing part counts as `{}`, so that each missing field is named, unless it may be absent. */
function absent(type: TypeLike): unknown {
  return resolveType(type).kind === 'optional' ? undefined : {};
}
