import { at, DefinitionError } from '../messages/definition-error.js';
import { byPriority } from '../plugins/priority.js';
import type { TypeLike, TypeNode } from '../types/model.js';
import { listOf } from '../types/nodes.js';
import { presentType } from '../types/resolve.js';
import { toType } from '../types/to-type.js';
import { withSecretCopies } from './cross-fields.js';
import type { ConstructorDeclaration, FieldDeclaration, Rules } from './declaration.js';
import { refuseMistakenOptions } from './mistaken-options.js';

/** A field or a parameter, with all that was declared for it. */
export interface FieldDefinition extends Omit<FieldDeclaration, keyof Rules>, Rules {
  readonly name: string;
  readonly type: TypeNode;
  /** Set on a rest parameter, whose type is then the whole list's. */
  readonly rest?: boolean | undefined;
  /** Set on a property that has rules for output and no type, whose `type` is then `unknown`. */
  readonly untyped?: boolean | undefined;
  /** @internal Set on a partial field to which a subclass has given an initializer. */
  readonly keepsInitializer?: boolean | undefined;
}

const MAX_REST_ARGUMENTS = 10_000;

/** The rules of both, with the first's ahead of those of the same priority. */
export function joinRules(first: Partial<Rules>, second: Partial<Rules> = {}): Rules {
  return {
    converters: byPriority([...(first.converters ?? []), ...(second.converters ?? [])]),
    keyConverters: [...(first.keyConverters ?? []), ...(second.keyConverters ?? [])],
    transformers: byPriority([...(first.transformers ?? []), ...(second.transformers ?? [])]),
    checks: [...(first.checks ?? []), ...(second.checks ?? [])],
  };
}

/** Lays one declaration of a field over another. */
export function overlay(under: FieldDeclaration = {}, over: FieldDeclaration): FieldDeclaration {
  const given = Object.entries(over).filter(([, value]) => value !== undefined);
  const conditions = [...(over.requiredIf ?? []), ...(under.requiredIf ?? [])];

  return {
    ...under,
    ...Object.fromEntries(given),
    ...joinRules(over, under),
    ...(conditions.length > 0 && { requiredIf: conditions }),
  };
}

export function defineField(
  name: string,
  field: FieldDeclaration,
  type: TypeLike,
): FieldDefinition {
  return { ...field, ...joinRules(field), name, type: toType(type) };
}

/** Each parameter also takes what was declared for the property of its name. */
export function defineParameters(
  owner: string,
  { parameters, typeAt }: ConstructorDeclaration,
  properties: ReadonlyMap<string, FieldDeclaration> = new Map(),
): FieldDefinition[] {
  const defined = parameters.map((parameter, index) => {
    const [written, type, options] = typeof parameter === 'string' ? [parameter] : parameter;
    const name = written.replace(/^\.{3}/, '');

    return at(`${owner}(${name})`, () => {
      refuseMistakenOptions(options);

      const declared = overlay(properties.get(name), { ...options, type });
      const like = declared.type ?? typeAt?.(index);

      if (like === undefined) {
        throw new DefinitionError(`This parameter has no type. Write ['${name}', type].`);
      }

      if (name === written) return defineField(name, declared, like);

      if (index < parameters.length - 1) {
        throw new DefinitionError('A rest parameter must be the last. Move it to the end.');
      }

      return defineField(name, { ...declared, rest: true } as FieldDeclaration, restList(like));
    });
  });

  return withSecretCopies(defined);
}

/** Arguments go on the stack, so their number is capped. */
function restList(like: TypeLike): TypeNode {
  const given = presentType(like);
  const list = (given.kind === 'list' ? given : listOf(given)) as TypeNode<'list'>;
  const type = { ...list, max: Math.min(list.max ?? Infinity, MAX_REST_ARGUMENTS) };

  return (list.min ?? 0) > 0 ? type : { kind: 'optional', type, default: [] };
}
