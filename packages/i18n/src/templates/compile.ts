// FormatJS parses templates and formats numbers and dates. Its own walk of a template costs many
// times a plain `toString()`, so text, plurals and selects become closures here, once.
import {
  isNumberSkeleton,
  parse,
  TYPE,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  type SelectElement,
} from '@formatjs/icu-messageformat-parser';
import type { NodeMessage } from '@mapwright/core';
import { boundedCache } from '../bounded-cache.js';
import type { Conventions } from '../locales/conventions.js';
import { isolate } from '../locales/direction.js';
import { readsRightToLeft } from './direction.js';
import { prefilling, SOURCE_VALUE } from './prefill.js';
import { asChoice, asCount, asDate, asFloat, asNumber, rawValue } from './raw-values.js';
import { typedWriter, type TypedElement, type TypedValue } from './typed-values.js';

export type Render = (message: NodeMessage) => string;

/** What a template is compiled against. */
export interface TemplateContext extends Conventions {
  /** Whether the language reads from right to left; inside a template, whether that template does. */
  readonly rightToLeft: boolean;
  /** Renders a plain `{name}`. In right-to-left text, it isolates the value. */
  readonly placeholder: (name: string, rightToLeft: boolean) => Render;
  /** Renders `#`, inside a plural. */
  readonly pound?: Render;
}

const COUNTS_KEPT = 100;

/** Compiles ICU MessageFormat, in which `<b>` is text. Throws if the template is broken. */
export function compileTemplate(body: string, context: TemplateContext): Render {
  if (!/[{']/.test(body)) return () => body;

  const elements = parse(body, { ignoreTag: true, locale: new Intl.Locale(context.tag) });
  const rightToLeft = readsRightToLeft(elements, context.rightToLeft);

  const compileWith = (placeholder: TemplateContext['placeholder']): Render =>
    compileAll(elements, { ...context, rightToLeft, placeholder });

  return prefilling(elements, {
    whole: compileWith(context.placeholder),
    value: context.placeholder(SOURCE_VALUE, rightToLeft),
    marked: (mark) =>
      compileWith((name, isolates) =>
        name === SOURCE_VALUE ? () => mark : context.placeholder(name, isolates),
      ),
  });
}

function compileAll(elements: readonly MessageFormatElement[], context: TemplateContext): Render {
  const parts: { before: string; render: Render }[] = [];
  let end = '';

  for (const element of elements) {
    const render = compileElement(element, context);

    if (typeof render === 'string') {
      end += render;
    } else {
      parts.push({ before: end, render });
      end = '';
    }
  }

  const [first] = parts;

  // Most branches of a plural or a select are one part.
  if (first === undefined) return () => end;
  if (elements.length === 1) return first.render;

  return (message) => {
    let text = '';

    for (const { before, render } of parts) text += before + render(message);

    return text + end;
  };
}

function compileElement(element: MessageFormatElement, context: TemplateContext): Render | string {
  switch (element.type) {
    case TYPE.argument:
      return context.placeholder(element.value, context.rightToLeft);
    case TYPE.number:
      return compileTyped(element, isScaled(element) ? asFloat : asNumber, context);
    case TYPE.date:
    case TYPE.time:
      return compileTyped(element, asDate, context);
    case TYPE.select:
      return compileSelect(element, context);
    case TYPE.plural:
      return compilePlural(element, context);
    case TYPE.pound:
      return context.pound ?? '#';
    default:
      return element.value;
  }
}

/** FormatJS can't scale a bigint. */
function isScaled({ style }: NumberElement): boolean {
  return isNumberSkeleton(style) && style.parsedOptions.scale !== undefined;
}

function compileTyped(
  element: TypedElement,
  read: (value: unknown) => TypedValue | undefined,
  context: TemplateContext,
): Render {
  const showPlain = context.placeholder(element.value, context.rightToLeft);
  const write = typedWriter(element, context);
  const show: typeof write = context.rightToLeft ? (value) => isolate(write(value)) : write;

  return (message) => {
    const value = read(rawValue(message, element.value));

    return value === undefined ? showPlain(message) : show(value);
  };
}

function compileBranches(
  { options }: SelectElement | PluralElement,
  context: TemplateContext,
): { branches: Map<string, Render>; other: Render } {
  const branches = new Map(
    Object.entries(options).map(([name, { value }]) => [name, compileAll(value, context)]),
  );

  // The parser refuses a template that lacks this branch.
  return { branches, other: branches.get('other') as Render };
}

function compileSelect(element: SelectElement, context: TemplateContext): Render {
  const { branches, other } = compileBranches(element, context);

  return (message) => (branches.get(asChoice(rawValue(message, element.value))) ?? other)(message);
}

function compilePlural(element: PluralElement, context: TemplateContext): Render {
  const { value: name, offset, pluralType } = element;
  const rules = new Intl.PluralRules(context.tag, { type: pluralType });
  const numbers = new Intl.NumberFormat(context.tag);
  const showPlain = context.placeholder(name, context.rightToLeft);

  // `Intl` is slow, and a template meets few counts: they are mostly a type's own bounds.
  const showCount = boundedCache(COUNTS_KEPT, (count: number) => {
    const text = numbers.format(count - offset);

    // Digits keep their order in any text, but a minus sign does not.
    return context.rightToLeft && count < offset ? isolate(text) : text;
  });

  const branchFor = boundedCache(
    COUNTS_KEPT,
    (count: number): Render =>
      branches.get(`=${count}`) ?? branches.get(rules.select(count - offset)) ?? other,
  );

  const withCount =
    (counted: (count: number, message: NodeMessage) => string, otherwise: Render): Render =>
    (message) => {
      const count = asCount(rawValue(message, name));

      return count === undefined ? otherwise(message) : counted(count, message);
    };

  const pound = withCount(showCount, showPlain);
  const { branches, other } = compileBranches(element, { ...context, pound });

  return withCount((count, message) => branchFor(count)(message), other);
}
