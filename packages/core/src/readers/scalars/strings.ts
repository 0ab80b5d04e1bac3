import { DAY_FORMAT } from '../../dates/days.js';
import { fault, NO_PARAMETERS, type Fault } from '../../messages/fault.js';
import type { StringFormat, TypeNode } from '../../types/model.js';
import { STRING } from '../../types/nodes.js';
import { DAYS } from '../../types/ranges.js';
import { invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { refusing, testedReader } from '../refine.js';
import { castToString } from './casts.js';
import { FORMAT_TESTS, parseUrl } from './formats.js';
import { rangeReader } from './ranges.js';

const NOT_TEXT = invalidType('string');
const NOT_A_URL = fault('invalid_format', { format: 'url' });

const FIRST_SURROGATE = 0xd800;

interface StringRule {
  readonly holds: (text: string) => boolean;
  readonly reason: Fault;
}

export function stringReader(type: TypeNode<'string'>, casting: boolean): Reader {
  const { customFormat, pattern, range } = type;

  if (customFormat === undefined) {
    const comparing = (bound: string) => (day: string) => DAYS.compare(day, bound);

    return rangeReader(builtInReader(type, casting), range, 'date', comparing);
  }

  const { name, test } = customFormat;

  // The test comes first, so that it can keep a huge text from the pattern.
  const holds = (text: unknown): unknown => {
    const answer: unknown = test(text as string);

    return answer === true && pattern ? pattern.test(text as string) : answer;
  };

  return testedReader(
    builtInReader(STRING, casting),
    holds,
    refusing(`The test of the format "${name}"`, fault('invalid_format', { format: name })),
  );
}

function builtInReader(type: TypeNode<'string'>, casting: boolean): Reader {
  const rules = [...lengthRules(type), ...formatRules(type)];

  return {
    fastPath: { kind: 'scalar', type },
    read(value, run) {
      const text = typeof value === 'string' ? value : casting ? castToString(value) : undefined;

      if (text === undefined) return run.fail(NOT_TEXT);
      if (text !== value) run.casts++;

      for (const rule of rules) {
        if (!rule.holds(text)) return run.fail(rule.reason);
      }

      return text;
    },
  };
}

function lengthRules({ min = 0, max }: TypeNode<'string'>): StringRule[] {
  const rules: StringRule[] = [];

  if (min > 0) {
    rules.push({
      holds: (text) => hasCodePoints(text, min),
      reason: fault('too_short', { min, unit: 'characters' }),
    });
  }

  if (max !== undefined) {
    rules.push({
      holds: (text) => !hasCodePoints(text, Math.floor(max) + 1),
      reason: fault('too_long', { max, unit: 'characters' }),
    });
  }

  return rules;
}

/** Whether text has at least `count` code points. Each is one or two units, so most need no counting. */
export function hasCodePoints(text: string, count: number): boolean {
  if (text.length < count) return false;
  if (text.length >= count * 2) return true;

  let left = count;

  for (let index = 0; index < text.length && left > 0; left--) {
    const isPair =
      text.charCodeAt(index) >= FIRST_SURROGATE && (text.codePointAt(index) as number) > 0xffff;

    index += isPair ? 2 : 1;
  }

  return left <= 0;
}

function formatRules(type: TypeNode<'string'>): StringRule[] {
  const { format, pattern } = type;
  const rules: StringRule[] = [];

  if (format !== undefined) {
    const test = FORMAT_TESTS[format];

    rules.push({ holds: (text) => test(text, type), reason: formatFault(format, type) });
  }

  if (pattern !== undefined) {
    rules.push({
      holds: (text) => pattern.test(text),
      reason: fault('invalid_format', { format: 'pattern', pattern: pattern.source }),
    });
  }

  return rules;
}

function formatFault(format: StringFormat, type: TypeNode<'string'>): Fault {
  const { protocols, requireProtocol = true, version } = type;

  if (format === 'timezone') return fault('invalid_time_zone', NO_PARAMETERS);
  if (format === 'day') return fault('invalid_date', { formats: Object.freeze([DAY_FORMAT]) });

  return fault('invalid_format', {
    format,
    ...(protocols && requireProtocol && { protocols }),
    ...(version !== undefined && { version }),
  });
}

/** Reads an instance of `URL`, of any protocol. */
export const urlReader: Reader = {
  read(value, run) {
    if (value instanceof URL) return new URL(value);
    if (typeof value !== 'string') return run.fail(NOT_TEXT);

    return parseUrl(value) ?? run.fail(NOT_A_URL);
  },
};
