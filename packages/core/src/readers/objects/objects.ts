// Puts together the reader of a class, a token, or any other type that has constructors.
import { describeClass } from '../../classes/describe-class.js';
import type { ObjectDescription } from '../../classes/describe-object.js';
import { targetOf } from '../../classes/registered.js';
import { DefinitionError } from '../../messages/definition-error.js';
import type { Converter, DeclaredCheck } from '../../plugins/points.js';
import { signatureOf } from '../../signature/print.js';
import type { ClassLike, ResolvedType, TypeNode } from '../../types/model.js';
import { presentType } from '../../types/resolve.js';
import { runtimeOf } from '../../types/runtime.js';
import { toType } from '../../types/to-type.js';
import { inherits } from '../../values/objects.js';
import type { Context, Scope } from '../context.js';
import { aimsAt } from '../converters.js';
import { expectedKind, invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { classChecksReader, earlyChecksOf } from './class-checks.js';
import { choosingReader } from './constructors.js';
import { factoryReader, functionFactory, type Factory } from './factories.js';
import type { FieldSetOptions } from './field-set.js';
import { fieldsFactory } from './fields.js';
import { refuseIdleDeclarations, refuseUnusedTypeArguments } from './idle-declarations.js';
import { inferringReader } from './inference.js';

/** `builtIn` makes the reader that the type has without constructors, unless it is a class. */
export function objectReader(
  type: ResolvedType,
  scope: Scope,
  context: Context,
  builtIn: () => Reader,
): Reader {
  const description = context.describe(type, scope.keyConverters);
  const { inference, constructors, readsBuiltIn, keyConverters } = description;

  if (inference !== undefined && !scope.inferred.includes(targetOf(type))) {
    return inferringReader(type, inference, scope, context);
  }

  const converters = description.converters.filter((each) => !aimsAt(each, type, context));
  const classChecks = type.kind === 'class' ? earlyChecksOf(type.class.name, description) : [];
  const options = { keyConverters, converters, classChecks, ignoredKeys: scope.ignoredKeys };
  const factories = constructors.map((each) => functionFactory(each, options, context));

  if (type.kind === 'class') {
    refuseIdleDeclarations(type.class, description, context);

    // A converter is told the type arguments, and `infer` hands a parent's on to each subclass.
    if (scope.applied.length + scope.inferred.length === 0)
      refuseUnusedTypeArguments(type, description);

    return classReader({ type, description, factories, options, scope }, context);
  }

  if (factories.length === 0) return builtIn();
  if (readsBuiltIn) factories.push(readerFactory(builtIn()));

  const reader = factoriesReader(type, factories, context);
  const runtime = runtimeOf(type);

  return context.generated(
    runtime === Date || runtime === URL ? byInstance(runtime, builtIn(), reader) : reader,
  );
}

interface ClassParts {
  readonly type: TypeNode<'class'>;
  readonly description: ObjectDescription;
  readonly factories: readonly Factory[];
  readonly options: Omit<FieldSetOptions, 'label'>;
  readonly scope: Scope;
}

const PASS: Reader = { read: (value) => value };

function classReader(parts: ClassParts, context: Context): Reader {
  const { type, description, factories, options } = parts;
  const { classChecks: early = [] } = options;
  const late = description.checks.filter((check) => !early.includes(check));
  const checked = (reader: Reader, checks: readonly DeclaredCheck[] = late): Reader =>
    classChecksReader(reader, checks, type.class.name, description);

  // No field of an instance is read, so the early checks take their values from it.
  const orInstance = (reader: Reader): Reader =>
    context.generated(checked(byInstance(type.class, checked(PASS, early), reader)));

  if (!description.readsBuiltIn) return orInstance(factoriesReader(type, factories, context));

  if (description.fields.length === 0 && factories.length === 0) {
    const converter = builderOf(parts);

    if (converter) return orInstance(refusingReader(converter, context));

    refuseUndeclared(parts);
  }

  const fields = fieldsFactory(type.class, description, options, context);

  if (factories.length > 0)
    return orInstance(factoriesReader(type, [...factories, fields], context));

  const reader = checked(factoryReader(fields));
  let forInstances: Reader | undefined;
  const again: Reader = {
    read: (value, run, depth) => (forInstances ??= context.instance(type)).read(value, run, depth),
  };

  return context.generated(context.byName ? reader : byInstance(type.class, again, reader));
}

function factoriesReader(
  type: ResolvedType,
  factories: readonly Factory[],
  context: Context,
): Reader {
  return factories.length === 1
    ? factoryReader(factories[0] as Factory)
    : choosingReader(type, factories, context);
}

/** The built-in way of a scalar or a shape, as the last of several factories. */
function readerFactory(reader: Reader): Factory {
  return {
    name: 'built-in',
    fields: [],
    count: () => 0,
    read: (value, run, depth) => reader.read(value, run, depth),
    build: (value) => value,
    fastPath: undefined,
  };
}

function byInstance(target: ClassLike, forInstances: Reader, forOthers: Reader): Reader {
  const prototype: unknown = target.prototype;
  const { fastPath } = forOthers;

  return {
    fastPath: fastPath?.kind === 'object' ? { ...fastPath, class: target } : undefined,
    read: (value, run, depth) =>
      (inherits(value, prototype) ? forInstances : forOthers).read(value, run, depth),
  };
}

/** The converter that was written for this very class, and so is what builds it. */
function builderOf({ description, scope }: ClassParts): Converter | undefined {
  return scope.applied.find(
    (converter) =>
      (converter.to !== undefined && presentType(converter.to).kind !== 'unknown') ||
      [...scope.converters, ...description.converters].includes(converter),
  );
}

/** Names what the converter would have taken. */
function refusingReader({ accepts, from = accepts }: Converter, context: Context): Reader {
  const reason = invalidType(from === undefined ? 'object' : expectedKind(toType(from), context));

  return { read: (_value, run) => run.fail(reason) };
}

function refuseUndeclared({ type, description, scope }: ClassParts): void {
  const isDeclared = describeClass(type.class) !== undefined || scope.inferred.length > 0;

  if (isDeclared && description.transformers.length === 0) return;

  throw new DefinitionError(
    `${signatureOf(type)} has no fields and no constructor. Declare them with @Field, @Constructor or defineClass(), or register a constructor or a converter for it.`,
  );
}
