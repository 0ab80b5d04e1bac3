// Writes the code that makes an object out of its fields' results.
import type { ObjectPlan, Reader, Slot } from '../readers/reader.js';
import { bareOrder, emptyConstructor } from './bare-classes.js';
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

  const names = fields.map(({ slot }) => slot.name);
  const assignments = fields.map((field) => assignment(field, output)).join('\n');
  const byNew = `${output} = new ${program.bind(plan.class)}();\n${assignments}`;

  const vacancies = plan.vacancies.flatMap((name) => {
    const field = fields[names.indexOf(name)];

    if (field === undefined) return { name, isVacant: 'true' };

    return isAlwaysThere(field.slot.reader)
      ? []
      : { name, isVacant: `${field.output} === undefined` };
  });

  const order = vacancies.length > 0 ? bareOrder(plan.class, names, plan.vacancies) : undefined;

  if (order === undefined) {
    const removals = vacancies.map(
      ({ name, isVacant }) => `if (${isVacant}) delete ${output}[${literal(name)}];`,
    );

    return [byNew, ...removals].join('\n');
  }

  const ordered = order.flatMap((name) => fields[names.indexOf(name)] ?? []);

  return `if (${vacancies.map(({ isVacant }) => isVacant).join(' || ')}) {
      ${output} = new ${program.bind(emptyConstructor(plan.class))}();
      ${ordered.map((field) => assignment(field, output)).join('\n')}
    } else {
      ${byNew}
    }`;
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
