import { defineClass, t, type ClassLike } from '@mapwright/core';
import { expect, test } from 'vitest';
import { builder, strict } from '../testing/mapping.js';

let built = 0;

class Bare {
  /** A comment, with `constructor() {}` in it. */
  b?: number;
  id?: number;
  a?: number;
}

class BareChild extends Bare {}

class WithStray extends Bare {
  stray: unknown;
}

class Counting extends Bare {
  constructor() {
    super();
    built++;
  }
}

class CountingChild extends Counting {}

class Initializing extends Bare {
  override a = ++built > 0 ? undefined : 0;
}

class Private extends Bare {
  #mark = true;

  static isMarked(instance: Private): boolean {
    return instance.#mark;
  }
}

class WithDefaults extends Bare {
  override a = 5;
  notes = ['this, in a string'];
}

class WithArrow extends Bare {
  self = (): Bare => this;
}

const MARK = Symbol('mark');

class WithSymbol extends Bare {
  [MARK] = true;
}

class BehindSlashes extends Bare {
  url = 'a://b/*';
  self = (): Bare => this;
  end = '*/';
}

class BehindQuotes extends Bare {
  open = /'/;
  self = (): Bare => this;
  end = /'/;
}

class WithMethods extends Bare {
  static describe(): object {
    return { a: { type: () => [Number] } };
  }

  get half(): number {
    return (this.a ?? 0) / 2;
  }

  label(separator = '}'): string {
    return `${this.a}${separator}${this.b}`.replace(/['{/]/g, '');
  }

  notes = ['after the methods'];
}

class Assigning extends Bare {
  constructor(partial: Partial<Bare> = {}) {
    super();
    Object.assign(this, partial);
  }
}

const preset = { c: 9 };

class AssigningPreset extends Bare {
  constructor(_partial?: Partial<Bare>) {
    super();
    Object.assign(this, preset);
  }
}

class BehindMethod extends Bare {
  text(): string {
    return `(${[this.a].map((each) => `{${each}`).join('(')}`;
  }

  self = (): Bare => this;
}

class BehindPattern extends Bare {
  isOpen(text: string): boolean {
    return /[{(]/.test(text);
  }

  self = (): Bare => this;
}

const seen = new WeakMap<object, Bare>();

function see(instance: Bare): ObjectConstructor | undefined {
  seen.set(instance, instance);

  return Object;
}

class LikeMethod extends Bare {
  // Without its start, the initializer reads like a method that is named `instanceof`.
  mark = {} instanceof (see(this) ?? Object) ? 0 : {};

  self(): Bare | undefined {
    return seen.get(this);
  }
}

class InTemplate extends Bare {
  mark = `seen by ${see(this)?.name}`;

  self(): Bare | undefined {
    return seen.get(this);
  }
}

const optional = t.optional('int');

defineClass(Bare, {
  fields: { a: optional, b: optional, c: optional, id: { type: 'int', readOnly: true } },
});

test.each<ClassLike<object>>([
  Bare,
  BareChild,
  WithStray,
  Counting,
  CountingChild,
  Initializing,
  WithDefaults,
  WithMethods,
  Assigning,
  AssigningPreset,
])('%o gets the same own keys, in the same order, as from closures', (target) => {
  const closures = builder.withoutCodeGeneration().mapper();

  for (const source of [{}, { a: 1 }, { c: 3, a: 1, b: 2 }]) {
    const instance = strict.map(target, source);

    expect(Object.getPrototypeOf(instance)).toBe(target.prototype);
    expect(Object.entries(instance)).toEqual(Object.entries(closures.map(target, source)));
  }
});

test.each([Counting, CountingChild, Initializing])(
  'the code of %o runs for each instance',
  (target) => {
    strict.warmup(target);
    strict.map(target, {});
    built = 0;
    strict.map(target, {});

    expect(built).toBe(1);
  },
);

test('an instance has its private members', () => {
  expect(Private.isMarked(strict.map(Private, {}))).toBe(true);
});

test('each instance gets its own defaults', () => {
  const [first, second] = strict.map(t.list(WithDefaults), [{}, { a: 1 }]);

  expect([first?.a, second?.a]).toEqual([5, 1]);
  expect(first?.notes).not.toBe(second?.notes);
});

test.each([
  WithArrow,
  BehindSlashes,
  BehindQuotes,
  BehindMethod,
  BehindPattern,
  LikeMethod,
  InTemplate,
])('the instance of %o is the one that its initializers saw', (target) => {
  const instance = strict.map(target, {});

  expect(instance.self()).toBe(instance);
});

test('an instance has its computed members', () => {
  expect(strict.map(WithSymbol, {})[MARK]).toBe(true);
});
