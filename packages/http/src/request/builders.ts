import { t, type Converter, type MapperBuilder } from '@mapwright/core';
import { isRecord, type RequestPart } from './parts.js';

/** Each part is read in its own way, and a body in one of two. */
export type Reading = RequestPart | 'form';

const FORM = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

/** No one type stands for tuples of every length. */
const TUPLES = Array.from({ length: 16 }, (_, last) =>
  t.tuple(...Array.from({ length: last + 1 }, () => t.unknown())),
);

/** `a[0]=x&a[1]=y` is parsed as an object, since only its type says whether it is a list. */
const indexedList: Converter = {
  to: t.union(t.list(t.unknown()), t.set(t.unknown()), ...TUPLES),
  convert: (value) => (isIndexed(value) ? Object.values(value) : value),
};

export function buildersOf(given: MapperBuilder): Record<Reading, MapperBuilder> {
  const body = given.settings.dateFormats ? given : given.supportDateFormats('iso');
  const text = body.allowTextValues();
  const form = text.registerConverter(indexedList);
  const named = text.allowSuperfluousKeys();

  return { body, form, query: form.allowSuperfluousKeys(), params: named, headers: named };
}

export function readingOf(part: RequestPart, contentType = ''): Reading {
  if (part !== 'body' || contentType === 'application/json') return part;

  return FORM.test(contentType) ? 'form' : part;
}

function isIndexed(value: unknown): value is Record<string, unknown> {
  const keys = isRecord(value) ? Object.keys(value) : [];

  return keys.length > 0 && keys.every((key, index) => key === String(index));
}
