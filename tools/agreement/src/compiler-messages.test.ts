// An editor shows the first line of a compiler's error, so that line must say what is wrong.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const FIELDS = `
  @Field(t.day()) from!: string;
  @Field(t.int()) nights = 1;
  @Field(t.literal('person', 'company')) kind!: 'person' | 'company';`;

/** By title: a decorator of the class or one more member, and what the first line must hold. */
const MISTAKES: Record<string, [code: string, reason: string]> = {
  'a wrong name in fields': [
    "@Check(() => true, { fields: ['form'] })",
    `'"form"' is not assignable to type 'NameOfFieldIn<Stay>'`,
  ],
  'a wrong path': [
    "@Check(() => true, { fields: ['from'], path: 'to' })",
    `'"to"' is not assignable to type 'NameOfFieldIn<Stay>`,
  ],
  'a field that the check is not given': [
    "@Check((stay) => stay.nights > 0, { fields: ['from'] })",
    `'nights' does not exist on type 'Pick<Stay, "from">'`,
  ],
  'a wrong name in @SameAs': [
    "@Field(t.day()) @SameAs('form') again!: string;",
    `'"form"' is not assignable to parameter of type 'NameOfFieldIn<Stay>'`,
  ],
  'a field of another type in @SameAs': [
    "@Field(t.day()) @SameAs('nights') again!: string;",
    'These two fields have different types, so they are never the same',
  ],
  'a wrong name in @RequiredIf': [
    "@Field(t.optional('string')) @RequiredIf('knid', 'company') vat?: string;",
    `'"knid"' is not assignable to parameter of type 'NameOfFieldIn<Stay>'`,
  ],
  'a value that the sibling never has': [
    "@Field(t.optional('string')) @RequiredIf('kind', 'firm') vat?: string;",
    `'"firm"' is not assignable to parameter of type 'ValueOrTestOf<"person" | "company">'`,
  ],
  "a test that takes the sibling's value for something else": [
    "@Field(t.optional('string')) @RequiredIf('nights', (nights) => nights.length > 1) vat?: string;",
    `'length' does not exist on type 'number'`,
  ],
  'a decimal on a number': [
    '@Field(t.decimal()) price!: number;',
    '"The type of this @Field does not fit its property", string, number',
  ],
  'a day on a Date': [
    '@Field(t.day()) birthday!: Date;',
    '"The type of this @Field does not fit its property", string, Date',
  ],
  'a wrong property in unique': [
    "@Field(t.list(t.shape({ sku: 'string' }), { unique: 'id' })) lines!: { sku: string }[];",
    `'"id"' is not assignable to type 'boolean | NoInfer<"sku"`,
  ],
};

const IMPORTS = `
  import { t, type Check as CheckRule } from '@mapwright/core';
  import { Check, Field, PartialType, RequiredIf, SameAs, type Decorator } from '@mapwright/decorators';`;

const CORRECT = `${IMPORTS}
  declare const options: Omit<CheckRule, 'callback'>;

  @Check(({ from, nights }) => from.length > nights, { fields: ['from', 'nights'], path: 'kind' })
  @Check((stay: Stay<unknown>) => stay.nights > 0, options)
  @Check((stay: Stay<unknown>) => stay.nights > 0, { fields: ['nights'] })
  export class Stay<Extra> {
    ${FIELDS}
    @Field(t.param('T')) extra!: Extra;
    @Field(t.optional(t.day())) @SameAs('from') again?: string;
    @Field(t.optional('string')) @RequiredIf('nights', (nights) => nights > 7) @RequiredIf('kind', 'company') vat?: string;
  }

  class Trip {
    @Field(t.nullable(t.shape({ city: 'string', at: t.date() }))) to!: { city: string; at: Date } | null;
    @Field(t.list(t.shape({ sku: 'string' }), { unique: (line) => line.sku })) lines!: { sku: string }[];
  }

  const DeepTrip = PartialType(Trip, { deep: true });

  export const deep: InstanceType<typeof DeepTrip> = { to: { at: new Date() }, lines: [{ sku: 'a' }] };
  // @ts-expect-error -- a list's items stay whole
  export const items: InstanceType<typeof DeepTrip> = { lines: [{}] };

  // Inside a decorator of one's own, the class isn't known.
  export const Confirms = (name: string): PropertyDecorator => SameAs(name);
  export const Needed = (): PropertyDecorator => RequiredIf('kind', (kind) => kind === 'company');
  export const Ordered = (): ClassDecorator => Check(({ a, b }) => a < b, { fields: ['a', 'b'] });
  export const InOrder = () => Check(({ a, b }: { a: string; b: string }) => a < b, { fields: ['a', 'b'] });

  // As Nest declares it.
  declare function applyDecorators(...decorators: (ClassDecorator | MethodDecorator | PropertyDecorator)[]): Decorator;

  export const Composed = () => applyDecorators(Field(t.string()), SameAs('password'), RequiredIf('kind', 'company'));
  export const Even = (): Decorator => Check((count: number) => count % 2 === 0);`;

const FILES = new Map([
  [pathOf('correct.ts'), CORRECT],
  ...Object.values(MISTAKES).map(([code], index) => {
    const [before, member] = code.startsWith('@Check') ? [code, ''] : ['', code];

    return [
      pathOf(`mistake-${index}.ts`),
      `${IMPORTS} ${before} export class Stay { ${FIELDS} ${member} }`,
    ] as const;
  }),
]);

describe.each([
  ['legacy', true],
  ['standard', false],
])('under %s decorators', (_kind, experimentalDecorators) => {
  const options: ts.CompilerOptions = {
    strict: true,
    experimentalDecorators,
    types: [],
    module: ts.ModuleKind.Preserve,
    paths: {
      '@mapwright/*': [pathOf('../../../packages/*/src/index.ts')],
      '@mapwright/core/kit': [pathOf('../../../packages/core/src/kit/index.ts')],
    },
  };

  const host = ts.createCompilerHost(options);

  host.readFile = (path) => FILES.get(path) ?? ts.sys.readFile(path);

  const program = ts.createProgram([...FILES.keys()], options, host);

  function firstLinesIn(name: string): string[] {
    return program
      .getSemanticDiagnostics(program.getSourceFile(pathOf(name)))
      .map(({ messageText }) =>
        typeof messageText === 'string' ? messageText : messageText.messageText,
      );
  }

  test('correct declarations compile', () => {
    expect(firstLinesIn('correct.ts')).toEqual([]);
  });

  test.each(
    Object.entries(MISTAKES).map(([title, [, reason]], index) => [title, reason, index] as const),
  )('the first line names %s', (_title, reason, index) => {
    expect(firstLinesIn(`mistake-${index}.ts`)).toEqual([expect.stringContaining(reason)]);
  });
});
