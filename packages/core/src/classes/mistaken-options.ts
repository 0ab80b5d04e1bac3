import { DefinitionError } from '../messages/definition-error.js';
import { refuseMistakenWording } from '../types/annotations.js';
import { refuseMistakenConditions } from './cross-fields.js';
import type { FieldOptions } from './declaration.js';

/** Names that are meant to guard a field, in lower case and singular, with the option that does so. */
const MEANT = new Map<string, keyof FieldOptions>([
  ['secret', 'secret'],
  ['writeonly', 'secret'],
  ['hidden', 'secret'],
  ['exclude', 'secret'],
  ['private', 'secret'],
  ['readonly', 'readOnly'],
  ['group', 'outputGroups'],
  ['outputgroup', 'outputGroups'],
]);

/**
 * The compiler checks only an object literal, and a field whose guard is misnamed would go unguarded.
 * Other unknown names are no error, since one object of options is often shared with `@ApiProperty`.
 */
export function refuseMistakenOptions(options: object = {}): void {
  for (const [name, value] of Object.entries(options)) {
    const meant = MEANT.get(name.toLowerCase().replace(/_|s$/g, ''));

    if (value && meant !== undefined && Reflect.get(options, meant) === undefined) {
      throw new DefinitionError(`"${name}" is not an option of a field. Write "${meant}".`);
    }
  }

  refuseMistakenWording(options);
  refuseMistakenConditions(options);
}
