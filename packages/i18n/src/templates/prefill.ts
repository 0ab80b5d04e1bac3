// The messages of one rule share their parameters, and differ only in the value that was sent. So
// the text around that value is rendered once for each object of parameters.
import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { NodeMessage } from '@mapwright/core';

type Render = (message: NodeMessage) => string;

export const SOURCE_VALUE = 'source_value';

/** Stands for the value while the text around it is rendered. */
const MARK = '\0';

interface Prefilled {
  readonly code: string;
  /** The text before the value, and after it if it is shown. Empty if the template must be rendered. */
  readonly pieces: readonly string[];
}

/** The ways to render one template. */
interface Renders {
  readonly whole: Render;
  /** Like `whole`, with `mark` in place of the value. */
  readonly marked: (mark: string) => Render;
  readonly value: Render;
}

/** Returns `whole`, or a function that gives the same texts faster. */
export function prefilling(elements: readonly MessageFormatElement[], renders: Renders): Render {
  const { whole, value } = renders;
  const names = new Set<string>();

  if (!gatherNames(elements, names) || names.size === 0) return whole;
  if (names.has('original_message')) return whole;

  const known = new WeakMap<object, Prefilled>();
  let marked: Render | undefined;
  let blank: Render | undefined;

  function piecesOf(message: NodeMessage): string[] {
    if (!hasFixedValues(message, names)) return [];

    marked ??= renders.marked(MARK);
    blank ??= renders.marked('');

    // A parameter's own text may hold the mark.
    if (blank(message).includes(MARK)) return [];

    const pieces = marked(message).split(MARK);

    return pieces.length > 2 ? [] : pieces;
  }

  return (message) => {
    const { code, parameters } = message;
    let prefilled = known.get(parameters);

    if (prefilled?.code !== code) {
      prefilled = { code, pieces: piecesOf(message) };
      known.set(parameters, prefilled);
    }

    const { pieces } = prefilled;

    if (pieces.length === 0) return whole(message);

    return pieces.length === 1
      ? (pieces[0] as string)
      : `${pieces[0]}${value(message)}${pieces[1]}`;
  };
}

/** Adds the names that a template uses beside the value. False if its text depends on more than them. */
function gatherNames(elements: readonly MessageFormatElement[], names: Set<string>): boolean {
  return elements.every((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return true;
    if (element.type === TYPE.argument && element.value === SOURCE_VALUE) return true;

    names.add(element.value);

    if (element.type === TYPE.argument) return true;

    // A number, a date or a time is written for the region of each caller.
    return (
      (element.type === TYPE.select || element.type === TYPE.plural) &&
      Object.values(element.options).every((option) => gatherNames(option.value, names))
    );
  });
}

/** Whether each name is a parameter whose value can't change, or is no placeholder at all. */
function hasFixedValues(message: NodeMessage, names: ReadonlySet<string>): boolean {
  const { parameters } = message;
  const isPrimitive = (value: unknown): boolean => Object(value) !== value;
  const isFixed = (value: unknown): boolean =>
    Array.isArray(value) ? Object.isFrozen(value) && value.every(isPrimitive) : isPrimitive(value);

  return (
    Object.isFrozen(parameters) &&
    [...names].every((name) =>
      Object.hasOwn(parameters, name)
        ? isFixed(parameters[name])
        : message.placeholder(name) === undefined,
    )
  );
}
