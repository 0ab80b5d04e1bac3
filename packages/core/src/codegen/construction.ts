// Writes the code that makes an object out of its fields' results. What a constructor or a setter
// throws goes into the object's trace.
import type { AssigningBuild, CallingBuild } from '../readers/reader.js';
import { defaultOf } from '../types/resolve.js';
import { promiseRefusal } from './callbacks.js';
import type { Parent } from './emission.js';
import {
  assignment,
  outputsOf,
  plainObject,
  propertyOf,
  type Fields,
  type Property,
} from './fields.js';
import { emptyConstructor, plainClass, type PlainClass } from './plain-classes.js';
import { literal, type Program } from './program.js';

export function construction(object: Fields, parent: Parent, program: Program): string {
  const { fastPath, fields, value } = object;
  const { build } = fastPath;

  switch (build.kind) {
    case 'plain':
      return plainObject(fields.map(propertyOf), value.output);
    case 'values':
      return `${value.output} = ${outputsOf(fields)};`;
    case 'call':
      return byCall(build, object, parent, program);
    case 'assign':
      return byAssignment(build, object, parent, program);
  }
}

function byCall(
  build: CallingBuild,
  { fields, value: { output } }: Fields,
  { trace, exit }: Parent,
  program: Program,
): string {
  const callee = build.class ? `new ${program.bind(build.class)}` : program.bind(build.call);
  const values = fields.map((field, index) =>
    build.hasRest && index === fields.length - 1 ? `...[].concat(${field.output})` : field.output,
  );
  const fault = `${program.bind(build.faultFor)}(error, ${outputsOf(fields)}, run)`;

  return `try {
      ${output} = ${callee}(${values.join(', ')});
      ${promiseRefusal(output, build.name, program)}
    } catch (error) {
      ${trace} = run.join(${trace}, run.fail(${fault}));
      break ${exit};
    }`;
}

function byAssignment(
  build: AssigningBuild,
  { fields, value: { input, output } }: Fields,
  { trace }: Parent,
  program: Program,
): string {
  const { setters, refuse } = build;
  const defaults = Array.from(build.readOnlyDefaults, ([name, type]) => {
    return { name, type, value: program.variable('default'), isThere: 'usually' as const };
  });
  const sent = fields.map(propertyOf);
  const properties = [...defaults, ...sent];

  const assignments = sent.map((property, index) =>
    setters.includes(property.name)
      ? `try { ${assignment(property, output)} } catch (error) {
          ${trace} = ${program.bind(refuse)}(${index}, error, ${input}, ${outputsOf(fields)}, run, ${trace});
        }`
      : assignment(property, output),
  );

  const withDefaults = defaults.map(
    ({ value, type }) => `const ${value} = ${program.bind(defaultOf)}(${program.bind(type)});`,
  );

  const byNew = `${output} = new ${program.bind(build.class)}();
    ${defaults.map((each) => assignment(each, output)).join('\n')}
    ${assignments.join('\n')}`;

  return `${withDefaults.join('\n')}
    ${withoutVacancies(build, properties, { byNew, output }, program)}`;
}

/** Makes sure that a field with no value has no property either, though `new` defines one. */
function withoutVacancies(
  build: AssigningBuild,
  properties: readonly Property[],
  { byNew, output }: { byNew: string; output: string },
  program: Program,
): string {
  const vacancies = build.vacancies.flatMap((name) => {
    const property = properties.find((each) => each.name === name);

    if (property === undefined) return { name, isVacant: 'true' };

    return property.isThere === 'always'
      ? []
      : { name, isVacant: `${property.value} === undefined` };
  });

  // A setter would see the instance before it has all its properties.
  const isInherited = properties.some(({ name }) => name in (build.class.prototype as object));
  const mayBePlain = vacancies.length > 0 && !isInherited;
  const plain = mayBePlain ? plainClass(build.class) : undefined;

  if (plain === undefined) {
    const removals = vacancies.map(({ name, isVacant }) => {
      const isUnset = build.derivable.includes(name)
        ? ` && ${output}[${literal(name)}] === undefined`
        : '';

      // The `delete` operator would throw for a sealed instance.
      return `if (${isVacant}${isUnset}) Reflect.deleteProperty(${output}, ${literal(name)});`;
    });

    return [byNew, ...removals].join('\n');
  }

  // Instances that lack fields are built in a separate branch, so V8's inline caches on the usual
  // branch stay monomorphic.
  return `if (${vacancies.map(({ isVacant }) => isVacant).join(' || ')}) {
      ${plain.hasInitializers ? `const initial = new ${program.bind(build.class)}();` : ''}
      const sparse = new ${program.bind(emptyConstructor(build.class))}();
      ${filling(plain, build.vacancies, properties, 'sparse')}
      ${output} = sparse;
    } else {
      ${byNew}
    }`;
}

/** Gives an empty instance what `new`, the assignments and the removals would have left. */
function filling(
  { defined, hasInitializers }: PlainClass,
  vacancies: readonly string[],
  properties: readonly Property[],
  output: string,
): string {
  const byName = new Map(properties.map((property) => [property.name, property]));

  const statements = [...new Set([...defined, ...byName.keys()])].map((name) => {
    const property = byName.get(name);

    if (!defined.includes(name) || vacancies.includes(name)) {
      return property ? assignment(property, output) : '';
    }

    const initial = hasInitializers ? `initial[${literal(name)}]` : 'undefined';
    const value = property
      ? `${property.value} === undefined ? ${initial} : ${property.value}`
      : initial;

    return `${output}[${literal(name)}] = ${value};`;
  });

  return statements.join('\n');
}
