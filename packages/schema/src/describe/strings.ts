import type { TypeNode } from '@mapwright/core';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import type { View } from './view.js';

type Text = TypeNode<'string'>;

export function describeString(type: Text): JsonSchema {
  return compact({
    type: 'string',
    minLength: type.min,
    maxLength: type.max,
    pattern: type.pattern && portablePattern(type.pattern),
    ...formatKeywords(type),
  });
}

function formatKeywords(type: Text): JsonSchema {
  const { version, scale } = type;

  switch (type.format) {
    case undefined:
      return { format: type.customFormat?.name };
    case 'email':
      return { format: type.international ? 'idn-email' : 'email' };
    case 'uuid':
      return { format: 'uuid', pattern: version && `^.{14}${version}.{4}[89abAB]` };
    case 'url':
      return type.requireProtocol === false ? { examples: ['example.com'] } : { format: 'uri' };
    case 'numeric':
      return { pattern: String.raw`^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$` };
    case 'timezone':
      return { examples: ['Europe/Paris'] };
    case 'day':
      return { format: 'date' };
    // JSON Schema's own `time` format needs seconds and an offset.
    case 'time':
      return { pattern: String.raw`^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$`, examples: ['09:30'] };
    case 'decimal': {
      const digits = scale === undefined ? '+' : `{1,${scale}}`;

      return { pattern: String.raw`^-?\d+${scale === 0 ? '' : String.raw`(?:\.\d${digits})?`}$` };
    }
  }
}

/** As input it may be a number too. No keyword bounds text by its value. */
export function describeDecimal(type: Text, io: View['io']): JsonSchema {
  const text = describeString(type);

  if (io !== 'input') return text;

  const [minimum, maximum] = [type.range?.min, type.range?.max].map((bound) =>
    typeof bound === 'string' && Number.isFinite(Number(bound)) ? Number(bound) : undefined,
  );

  return anyOf([
    text,
    compact({ type: type.scale === 0 ? 'integer' : 'number', minimum, maximum }),
  ]);
}

/** A JSON Schema pattern has no flags and is read as Unicode. Better none than one that is wrong. */
function portablePattern({ source, flags }: RegExp): string | undefined {
  if (/[ims]/.test(flags)) return undefined;

  try {
    return new RegExp(source, 'u').source;
  } catch {
    return undefined;
  }
}
