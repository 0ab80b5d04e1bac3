// The names under which a hidden field of any class may appear. Data with none of them needs no search
// for copied secrets, which would walk through every ORM entity's internals.
import type { ClassDeclaration, FieldDeclaration } from './declaration.js';

/** Both only grow. A field may be hidden by one declaration, and get its key from another. */
interface DeclaredNames {
  readonly hidden: Set<string>;
  /** By key, the names of the fields that have it. */
  readonly keys: Map<string, Set<string>>;
  /** Changes whenever they may have. */
  version: number;
}

// One for the process, since a class may be declared through the other build of this package.
const NAMES = Symbol.for('mapwright.declared-names');

export function declaredNames(): DeclaredNames {
  const shared = globalThis as { [NAMES]?: DeclaredNames };

  return (shared[NAMES] ??= { hidden: new Set(), keys: new Map(), version: 0 });
}

export function noteNames({ fields = {}, constructors = [] }: ClassDeclaration): void {
  const names = declaredNames();
  const parameters = constructors
    .flatMap((each) => each.parameters)
    .flatMap((each) => (typeof each === 'string' ? [] : [[each[0], each[2]] as const]));

  for (const [name, options] of [...Object.entries(fields), ...parameters]) {
    const { secret, outputGroups, sameAs, key } = Object(options) as FieldDeclaration;
    const mayBeHidden = secret === true || (outputGroups ?? sameAs) !== undefined;

    if (mayBeHidden) names.hidden.add(name.replace('...', ''));
    if (typeof key === 'string') names.keys.set(key, new Set(names.keys.get(key)).add(name));
  }

  names.version++;
}
