import { DefinitionError } from '../messages/definition-error.js';
import { isLiteralValue } from '../types/nodes.js';
import type { FieldDeclaration } from './declaration.js';

export function refuseMistakenConditions({ requiredIf = [] }: FieldDeclaration): void {
  if (requiredIf.every(({ is }) => typeof is === 'function' || isLiteralValue(is))) return;

  throw new DefinitionError(
    '@RequiredIf compares with a string, a number, a boolean or null. For anything else, pass a function.',
  );
}

/** A field that must equal a secret holds that secret too. */
export function withSecretCopies<Field extends FieldDeclaration & { readonly name: string }>(
  fields: readonly Field[],
): Field[] {
  const secrets = new Set(fields.filter(({ secret }) => secret).map(({ name }) => name));

  // A set's iterator also meets what is added on the way, so a copy of a copy is found.
  for (const secret of secrets) {
    for (const { name, sameAs } of fields) if (sameAs === secret) secrets.add(name);
  }

  return fields.map((field) =>
    secrets.has(field.name) && !field.secret ? { ...field, secret: true } : field,
  );
}
