import { dateFormat, DEFAULT_DATE_FORMATS } from '../../dates/format.js';
import { isoTime } from '../../dates/iso.js';
import { fault } from '../../messages/fault.js';
import type { Range } from '../../types/model.js';
import { isDate } from '../../values/objects.js';
import { invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { rangeReader } from './ranges.js';

const NOT_A_DATE = invalidType('date');

/** `named` is `undefined` where nobody chose formats. Text is then never a timestamp. */
export function dateReader(named: readonly string[] | undefined, range: Range | undefined): Reader {
  return rangeReader(anyDateReader(named), range, 'date', (bound) => {
    const time = isoTime(bound);

    return (date: Date) => date.getTime() - time;
  });
}

function anyDateReader(named: readonly string[] | undefined): Reader {
  const names = named ?? DEFAULT_DATE_FORMATS;
  const forNumbers = names.map(dateFormat);
  const forText = named ? forNumbers : [dateFormat('iso')];
  const invalid = fault('invalid_date', { formats: names });

  return {
    fastPath: names[0] === 'iso' ? { kind: 'iso-date' } : undefined,
    read(value, run) {
      if (typeof value === 'string' || typeof value === 'number') {
        for (const format of typeof value === 'string' ? forText : forNumbers) {
          const date = format.parse(value);

          if (date !== undefined) return date;
        }

        return run.fail(invalid);
      }

      if (!isDate(value)) return run.fail(NOT_A_DATE);

      return Number.isNaN(value.getTime()) ? run.fail(invalid) : new Date(value);
    },
  };
}
