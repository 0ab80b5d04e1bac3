// Keeps secrets out of the values that errors show.
import type { DescribedField } from '../classes/describe-object.js';
import { inputFields, outputFields } from '../classes/field-lists.js';
import { HIDDEN } from '../messages/display.js';
import type { Context } from '../readers/context.js';
import { kindOf } from '../readers/kinds.js';
import { nameTest } from '../readers/objects/keys.js';
import { childrenOf, itemTypesOf } from '../types/children.js';
import type { ResolvedType, TypeNode } from '../types/model.js';
import { classType } from '../types/nodes.js';
import { flatMembersOf, presentType } from '../types/resolve.js';
import { memoize } from '../values/memo.js';
import { isData, isObject } from '../values/objects.js';

/** Deeper than this, a value that may hold a secret is hidden whole. */
const DEEPEST_SHOWN = 32;

/** What the types of a value say of one of its children. */
interface Child {
  readonly types: readonly TypeNode[];
  readonly isSecret: boolean;
}

export class Secrets {
  readonly #context: Context;

  /** Whether a value of a type may hold a secret, at any depth. */
  readonly within = memoize((root: TypeNode): boolean => {
    const types = new Set([presentType(root)]);

    for (const type of types) {
      const fields = this.#fieldsOf(type);

      if (fields.some(({ secret }) => secret)) return true;

      for (const next of [
        ...childrenOf(type),
        ...this.#inferred(type),
        ...fields.map((each) => each.type),
      ]) {
        types.add(presentType(next));
      }
    }

    return false;
  });

  constructor(context: Context) {
    this.#context = context;
  }

  /**
   * Copies a value, keeping only what its type says is no secret: a password under a misspelled key
   * is still a password. `found` is given each value that is hidden.
   */
  redact(type: TypeNode, root: unknown, found?: (secret: unknown) => void): unknown {
    const seen = new Set<object>();

    const copy = (types: readonly TypeNode[], value: unknown, depth: number): unknown => {
      if (value === undefined || value === null || typeof value === 'boolean') return value;
      if (types.length > 0 && !types.some(this.within)) return value;

      if (!isObject(value) || types.length === 0) {
        found?.(value);

        return HIDDEN;
      }

      if (depth > DEEPEST_SHOWN || seen.has(value)) return HIDDEN;

      const candidates = types.flatMap((each) => this.#candidatesOf(each));
      seen.add(value);

      if (Array.isArray(value)) {
        const items = candidates.flatMap(listItemTypes);

        return value.map((item) => copy(items, item, depth + 1));
      }

      if (!isData(value)) return HIDDEN;

      const entries = Object.entries(value).map(([key, child]) => {
        const { types: inner, isSecret } = this.#childAt(candidates, key);

        if (isSecret) found?.(child);

        return [key, isSecret ? HIDDEN : copy(inner, child, depth + 1)];
      });

      return Object.fromEntries(entries);
    };

    return copy([type], root, 0);
  }

  /** Whether any member of a type calls a key secret, whichever member it was that read the key. */
  hides(type: TypeNode, key: string): boolean {
    return this.within(type) && this.#childAt(this.#candidatesOf(type), key).isSecret;
  }

  #childAt(candidates: readonly ResolvedType[], key: string): Child {
    const fields = candidates.flatMap((candidate) => {
      const isNamed = nameTest(key, this.#context.describe(candidate).keyConverters);

      return this.#fieldsOf(candidate).filter(
        (each) => each.inputKey === key || isNamed(each.name),
      );
    });

    const values = candidates.flatMap((candidate) => ('value' in candidate ? candidate.value : []));

    return {
      types: [...fields.map(({ type }) => type), ...values],
      isSecret: fields.some(({ secret }) => secret),
    };
  }

  #candidatesOf(type: TypeNode): ResolvedType[] {
    return flatMembersOf(type).flatMap((each) => [each, ...this.#inferred(each)]);
  }

  /** The classes that a value may be an instance of, though its type is not theirs. */
  #inferred(type: ResolvedType): ResolvedType[] {
    if (type.kind === 'instance') return [classType(type.class)];

    return this.#context
      .classesOf(type)
      .map((each) => classType(each, type.kind === 'class' ? type.typeArguments : {}));
  }

  #fieldsOf(type: ResolvedType): DescribedField[] {
    const description = this.#context.describe(type);

    // A secret that input can't set may have been sent all the same.
    return [...inputFields(description), ...outputFields(description)];
  }
}

function listItemTypes(type: ResolvedType): readonly TypeNode[] {
  return kindOf(type) === 'list' ? itemTypesOf(type) : [];
}
