// Writes the code that makes an object out of its fields' results.
import type { ObjectPlan, Reader, Slot } from '../readers/reader.js';
import { literal, type Program } from './program.js';

interface Field {
  readonly slot: Slot;
  /** The variable that holds its result. */
  readonly output: string;
}

export function construction(
  plan: ObjectPlan,
  fields: readonly Field[],
  output: string,
  program: Program,
): string {
  if (plan.class === undefined) return plainObject(fields, output);

  const removals = plan.vacancies.map((name) => {
    const field = fields.find(({ slot }) => slot.name === name);
    const removal = `delete ${output}[${literal(name)}];`;

    if (field === undefined) return removal;

    return isAlwaysThere(field.slot.reader) ? '' : `if (${field.output} === undefined) ${removal}`;
  });

  return [
    `${output} = new ${program.bind(plan.class)}();`,
    ...fields.map((field) => assignment(field, output)),
    ...removals,
  ].join('\n');
}

/** An object literal is the fastest way, for as many fields as are sure to be there. */
function plainObject(fields: readonly Field[], output: string): string {
  const firstUnsure = fields.findIndex(({ slot }) => !isAlwaysThere(slot.reader));
  const sure = firstUnsure === -1 ? fields : fields.slice(0, firstUnsure);
  const entries = sure.map((field) => `${literal(field.slot.name)}: ${field.output}`);

  return [
    `${output} = { ${entries.join(', ')} };`,
    ...fields.slice(sure.length).map((field) => assignment(field, output)),
  ].join('\n');
}

function assignment(field: Field, target: string): string {
  const assign = `${target}[${literal(field.slot.name)}] = ${field.output};`;

  return isAlwaysThere(field.slot.reader) ? assign : `if (${field.output} !== undefined) ${assign}`;
}

/** Whether a read that succeeds is sure to give a value. A reader with no plan may give none. */
function isAlwaysThere({ plan }: Reader): boolean {
  if (plan?.kind === 'present') return plan.isRequired && isAlwaysThere(plan.inner);
  if (plan?.kind === 'nullable') return isAlwaysThere(plan.inner);

  return plan !== undefined;
}
