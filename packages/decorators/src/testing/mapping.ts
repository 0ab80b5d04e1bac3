import { MapperBuilder, type TypeLike } from '@mapwright/core';

export const mapper = new MapperBuilder().mapper();

export function faultsOf(type: TypeLike, source: unknown): string[] {
  const messages = mapper.tryMap(type, source).error?.messages ?? [];

  return messages.map(({ path, code }) => `${path} ${code}`.trim());
}
