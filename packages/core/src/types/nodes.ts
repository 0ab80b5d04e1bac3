// Equal types are one object where that is cheap, since readers are cached by identity.
import { DefinitionError } from '../messages/definition-error.js';
import { idOf, memoize, remember } from '../values/memo.js';
import type {
  Bounds,
  ClassLike,
  LiteralValue,
  StringFormat,
  Type,
  TypeArguments,
  TypeNode,
} from './model.js';

export function node<Node extends TypeNode>(type: Node): Node {
  for (const member of Object.values(type)) {
    if (Array.isArray(member)) Object.freeze(member);
  }

  return Object.freeze(type);
}

/** A node as a builder returns it. The builder's own signature says what it maps to. */
export function typed(type: TypeNode): Type<never> {
  return node(type) as unknown as Type<never>;
}

function formatted(format: StringFormat): TypeNode<'string'> {
  return node({ kind: 'string', format });
}

export const STRING = node({ kind: 'string' });
export const EMAIL = formatted('email');
export const UUID = formatted('uuid');
export const NUMERIC_STRING = formatted('numeric');
export const TIME_ZONE = formatted('timezone');
export const DAY = formatted('day');
export const TIME = formatted('time');
export const DECIMAL = formatted('decimal');
export const WEB_URL = node({ kind: 'string', format: 'url', protocols: ['http', 'https'] });
export const INT = node({ kind: 'int' });
export const NUMBER = node({ kind: 'number' });
export const BIGINT = node({ kind: 'bigint' });
export const BOOLEAN = node({ kind: 'boolean' });
export const NULL = node({ kind: 'literal', values: [null] });
export const DATE = node({ kind: 'date' });
export const URL_INSTANCE = node({ kind: 'url' });
export const JSON_VALUE = node({ kind: 'json' });
export const UNKNOWN = node({ kind: 'unknown', objectsOnly: false });

export function unionOf(members: readonly TypeNode[]): TypeNode<'union'> {
  return node({ kind: 'union', members: [...members] });
}

export const listOf = memoize((item: TypeNode): TypeNode => node({ kind: 'list', item }));

export const nullableOf = memoize((type: TypeNode): TypeNode => unionOf([type, NULL]));

export function checkBounds({ min, max }: Bounds): Bounds {
  if ([min, max].some((bound) => bound !== undefined && !Number.isFinite(bound))) {
    throw new DefinitionError('A bound must be a finite number. Leave it out to have none.');
  }

  if (min !== undefined && max !== undefined && min > max) {
    throw new DefinitionError(`The minimum ${min} is above the maximum ${max}. Swap them.`);
  }

  return { min, max };
}

export function isLiteralValue(value: unknown): value is LiteralValue {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

const variantsOf = memoize((_source: object) => new Map<string, TypeNode>());

export function classType(target: ClassLike, typeArguments: TypeArguments = {}): TypeNode<'class'> {
  const ids = Object.entries(typeArguments).map(([name, type]) => [name, idOf(type)]);

  return remember(variantsOf(target), JSON.stringify(ids), () =>
    node({ kind: 'class', class: target, typeArguments: Object.freeze(typeArguments) }),
  ) as TypeNode<'class'>;
}

export function enumType(source: object, pattern = '*'): TypeNode {
  return remember(variantsOf(source), `::${pattern}`, () => {
    const values = enumMembers(source, pattern).map(([, value]) => value);

    return node({ kind: 'enum', values: [...new Set(values)] });
  });
}

export function enumMembers(source: object, pattern = '*'): [string, LiteralValue][] {
  const all = new Map<string, unknown>(Object.entries(source));
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  const matcher = new RegExp(`^${parts.join('.*')}$`);

  const members = [...all].filter((member): member is [string, LiteralValue] => {
    const [name, value] = member;
    // A numeric enum also maps each value back to its name.
    const forward = typeof value === 'string' ? all.get(value) : undefined;
    const isReverse = typeof forward === 'number' && String(forward) === name;

    return !isReverse && isLiteralValue(value) && matcher.test(name);
  });

  if (members.length === 0) {
    throw new DefinitionError(
      `No constant matches "${pattern}". The names are: ${[...all.keys()].join(', ') || 'none'}.`,
    );
  }

  return members;
}
