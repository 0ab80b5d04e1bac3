// Writes the code that makes an object out of its fields' results.
import type { ObjectPlan, Reader, Slot } from '../readers/reader.js';
import { emptyConstructor, plainClass, type PlainClass } from './plain-classes.js';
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

  const plain = vacancies.length > 0 ? plainClass(plan.class) : undefined;

  if (plain === undefined) {
    const removals = vacancies.map(
      ({ name, isVacant }) => `if (${isVacant}) delete ${output}[${literal(name)}];`,
    );

    return [byNew, ...removals].join('\n');
  }

  // An engine learns layouts by variable, so sparse instances have their own.
  return `if (${vacancies.map(({ isVacant }) => isVacant).join(' || ')}) {
      ${plain.hasInitializers ? `const initial = new ${program.bind(plan.class)}();` : ''}
      const sparse = new ${program.bind(emptyConstructor(plan.class))}();
      ${filling(plain, plan.vacancies, fields, 'sparse')}
      ${output} = sparse;
    } else {
      ${byNew}
    }`;
}

/** Gives an empty instance what `new`, the assignments and the removals would have left. */
function filling(
  { defined, hasInitializers }: PlainClass,
  vacancies: readonly string[],
  fields: readonly Field[],
  output: string,
): string {
  const byName = new Map(fields.map((field) => [field.slot.name, field]));

  const statements = [...new Set([...defined, ...byName.keys()])].map((name) => {
    const field = byName.get(name);

    if (!defined.includes(name) || vacancies.includes(name)) {
      return field ? assignment(field, output) : '';
    }

    const initial = hasInitializers ? `initial[${literal(name)}]` : 'undefined';
    const value = field ? `${field.output} === undefined ? ${initial} : ${field.output}` : initial;

    return `${output}[${literal(name)}] = ${value};`;
  });

  return statements.join('\n');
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
