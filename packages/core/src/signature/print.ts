import type { LiteralValue, ResolvedType, TypeLike, TypeNode } from '../types/model.js';
import { presentType, resolveType, restType } from '../types/resolve.js';

type Print = (type: TypeNode) => string;

const NAMED_RANGES: Readonly<Record<string, string>> = {
  'int<min, max>': 'int',
  'int<1, max>': 'positive-int',
  'int<0, max>': 'non-negative-int',
  'int<min, -1>': 'negative-int',
  'int<min, 0>': 'non-positive-int',
};

/**
 * Prints a type as a signature. What signatures can't say (a pattern, a refinement) is left out.
 *
 * @example
 * signatureOf(t.list(t.nullable(t.int()))); // 'list<int|null>'
 */
export function signatureOf(type: TypeLike): string {
  const open = new Set<TypeNode>();

  function print(like: TypeLike): string {
    const resolved = presentType(like);

    // A recursive type has no name to refer back to.
    if (open.has(resolved)) return '…';

    open.add(resolved);
    const text = printKind(resolved, print);
    open.delete(resolved);

    return text;
  }

  return print(type);
}

function printKind(type: ResolvedType, print: Print): string {
  switch (type.kind) {
    case 'string':
      if (type.format === 'numeric') return 'numeric-string';

      return type.format ?? `${nonEmpty(type.min)}string`;
    case 'int': {
      const range = `int<${type.min ?? 'min'}, ${type.max ?? 'max'}>`;

      return NAMED_RANGES[range] ?? range;
    }
    case 'number':
      return 'float';
    case 'boolean':
      return 'bool';
    case 'url':
      return 'URL';
    case 'literal':
    case 'enum':
      return type.values.map(printLiteral).join('|');
    case 'list':
      return `${nonEmpty(type.min)}list<${print(type.item)}>`;
    case 'set':
      return `set<${print(type.item)}>`;
    case 'tuple':
      return printTuple(type, print);
    case 'record':
      return `${nonEmpty(type.min)}array<${print(type.key)}, ${print(type.value)}>`;
    case 'map':
      return `map<${print(type.key)}, ${print(type.value)}>`;
    case 'shape':
      return printShape(type, print);
    case 'class': {
      const typeArguments = Object.values(type.typeArguments).map(print).join(', ');

      return typeArguments === '' ? type.class.name : `${type.class.name}<${typeArguments}>`;
    }
    case 'instance':
      return type.class.name;
    case 'union':
      return type.members.map(print).join('|');
    case 'all':
      return type.members
        .map(print)
        .map((member) => (member.includes('|') ? `(${member})` : member))
        .join('&');
    case 'optional':
    case 'refine':
      return print(type.type);
    case 'unknown':
      return type.objectsOnly ? 'object' : 'mixed';
    case 'standard':
      return `${type.schema['~standard'].vendor}-schema`;
    case 'token':
    case 'param':
      return type.name;
    case 'bigint':
    case 'date':
    case 'json':
      return type.kind;
  }
}

function nonEmpty(min = 0): string {
  return min > 0 ? 'non-empty-' : '';
}

function printLiteral(value: LiteralValue): string {
  return typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
}

function printTuple({ items, rest }: TypeNode<'tuple'>, print: Print): string {
  const marks = items.map((item) => (resolveType(item).kind === 'optional' ? '?' : ''));
  const parts = items.map((item, index) =>
    marks.includes('?') ? `${index}${marks[index] ?? ''}: ${print(item)}` : print(item),
  );

  if (rest !== undefined) parts.push(`...list<${print(rest)}>`);

  return `list{${parts.join(', ')}}`;
}

function printShape(type: TypeNode<'shape'>, print: Print): string {
  const parts = type.fields.map((field) => {
    const key = /^[\w$-]+$/.test(field.name) ? field.name : printLiteral(field.name);
    const mark = resolveType(field.type).kind === 'optional' ? '?' : '';

    return `${key}${mark}: ${print(field.type)}`;
  });

  if (type.rest !== undefined) parts.push(`...${print(restType(type.rest))}`);

  return `array{${parts.join(', ')}}`;
}
