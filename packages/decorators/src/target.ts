// What a decorator was put on, whether it was compiled as a legacy or a standard one.
import {
  defineClass,
  DefinitionError,
  type ClassDeclaration,
  type FieldDeclaration,
} from '@mapwright/core';

// Without this symbol, a standard decorator is given nothing that leads to its class.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** A legacy or standard decorator. */
export type Decorator = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => void;

export interface Target {
  /** What `defineClass` takes: the class, or its standard metadata. */
  readonly holder: object;
  readonly kind: 'class' | 'property' | 'static method' | 'other';
  readonly name: string;
  /** For a programmer to read, such as `User.age`. */
  readonly label: string;
  /** What a legacy decorator was called on, which is where reflected types are kept. */
  readonly reflected: object | undefined;
}

export function decorator(apply: (target: Target) => void): Decorator {
  return (target, keyOrContext, descriptor) => {
    apply(
      typeof keyOrContext === 'object'
        ? standardTarget(keyOrContext as DecoratorContext)
        : legacyTarget(target as object, keyOrContext, descriptor),
    );
  };
}

function standardTarget(context: DecoratorContext): Target {
  const name = String(context.name);
  const { metadata } = context as { metadata?: object };

  if (metadata === undefined) {
    throw new DefinitionError(
      `${name}: the compiler gave no decorator metadata. Use TypeScript 5.2 or later.`,
    );
  }

  return { holder: metadata, kind: standardKind(context), name, label: name, reflected: undefined };
}

function standardKind(context: DecoratorContext): Target['kind'] {
  if (context.kind === 'class') return 'class';
  if (context.private || typeof context.name === 'symbol') return 'other';
  if (context.kind === 'method') return context.static ? 'static method' : 'other';

  return context.static ? 'other' : 'property';
}

function legacyTarget(reflected: object, key: unknown, descriptor: unknown): Target {
  const isStatic = typeof reflected === 'function';
  const holder = isStatic ? reflected : reflected.constructor;
  const name = typeof key === 'string' ? key : '';
  const label = name === '' ? holder.name : `${holder.name}.${name}`;

  return { holder, kind: legacyKind(isStatic, key, descriptor), name, label, reflected };
}

function legacyKind(isStatic: boolean, key: unknown, descriptor: unknown): Target['kind'] {
  // A parameter's decorator gets its position, and never its name.
  if (typeof descriptor === 'number' || typeof key === 'symbol') return 'other';
  if (key === undefined) return 'class';

  if (typeof (descriptor as PropertyDescriptor | null | undefined)?.value === 'function') {
    return isStatic ? 'static method' : 'other';
  }

  return isStatic ? 'other' : 'property';
}

export function misplaced(target: Target, name: string, where: string): DefinitionError {
  return new DefinitionError(`${target.label}: @${name} goes on ${where}. Move it there.`);
}

const A_PROPERTY = 'a property or an accessor that is not static or #private';

export function defineProperty(target: Target, name: string, field: FieldDeclaration): void {
  if (target.kind !== 'property') throw misplaced(target, name, A_PROPERTY);

  defineClass(target.holder, { fields: { [target.name]: field } });
}

export function defineWhole(target: Target, name: string, declaration: ClassDeclaration): void {
  if (target.kind !== 'class') throw misplaced(target, name, 'a class');

  defineClass(target.holder, declaration);
}

type Rules = Pick<FieldDeclaration, 'converters' | 'keyConverters' | 'transformers' | 'checks'>;

/** A decorator that attaches rules to a field or a class. */
export function attaching(name: string, rules: Rules, classRules = rules): Decorator {
  return decorator((target) => {
    if (target.kind === 'class') defineClass(target.holder, classRules);
    else defineProperty(target, name, rules);
  });
}
