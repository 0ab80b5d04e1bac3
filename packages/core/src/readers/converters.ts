import { DefinitionError } from '../messages/definition-error.js';
import type { Converter } from '../plugins/points.js';
import type { ResolvedType } from '../types/model.js';
import { flatMembersOf } from '../types/resolve.js';
import { isSubtype } from '../types/subtype.js';
import { toType } from '../types/to-type.js';
import type { Context, Scope } from './context.js';
import { conversionReader } from './conversion.js';
import type { Reader } from './reader.js';
import { rememberingReader } from './repeats.js';

export function aimsAt({ to }: Converter, type: ResolvedType, context: Context): boolean {
  return to === undefined || isSubtype(type, toType(to), context);
}

/** The converters that run on a type, in order: the field's, the class's, then the builder's. */
export function convertersFor(type: ResolvedType, scope: Scope, context: Context): Converter[] {
  const ofClasses = flatMembersOf(type).flatMap((each) =>
    each.kind === 'class' ? context.describe(each).converters : [],
  );

  const waiting = [...scope.converters, ...ofClasses, ...context.settings.converters].filter(
    (converter) => !scope.applied.includes(converter),
  );

  if (type.kind !== 'union') return waiting.filter((each) => aimsAt(each, type, context));

  // Those that every member would start with run once, before a member is chosen.
  const relevant = waiting.filter((each) =>
    flatMembersOf(type).some((member) => aimsAt(each, member, context)),
  );
  const end = relevant.findIndex((each) => each.to !== undefined || ofClasses.includes(each));

  return end === -1 ? relevant : relevant.slice(0, end);
}

export function convertingReader(
  converters: readonly Converter[],
  type: ResolvedType,
  builtIn: Reader,
  context: Context,
): Reader {
  const chain = converters.reduceRight<Reader>((rest, converter) => {
    if (typeof converter.convert !== 'function') {
      throw new DefinitionError('A converter is an object: write { convert: (value, next) => … }.');
    }

    const fromType = converter.from === undefined ? undefined : toType(converter.from);
    const from = fromType && { type: fromType, takes: context.matcher(fromType) };
    const conversion = context.generated(
      conversionReader({ kind: 'conversion', converter, type, rest, builtIn }),
    );

    return context.generated({
      fastPath: { kind: 'converted', from, conversion, rest },
      read: (value, run, depth) =>
        (from === undefined || from.takes(value) ? conversion : rest).read(value, run, depth),
    });
  }, builtIn);

  // A converter may make a new object each time, which a union inside would not know again.
  const remembering = rememberingReader(chain);

  return { fastPath: chain.fastPath, read: remembering.read };
}
