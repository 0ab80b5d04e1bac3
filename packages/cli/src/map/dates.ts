import { dateFormat, InputError, t, type MapperPlugin } from '@mapwright/core';

/** Reads the formats of --date-format, and ISO 8601. A wrong pattern is refused at once. */
export function writtenDates(stated: readonly string[]): MapperPlugin {
  const formats = stated.map((name) => dateFormat(name));

  // The mapper would take the first that fits, and so read 03/04 and 03/14 in different ways.
  function refuseTwoReadings(value: unknown): unknown {
    const readings = new Set(formats.flatMap(({ parse }) => parse(value)?.getTime() ?? []));
    if (readings.size <= 1) return value;

    throw new InputError('Two of the date formats fit {source_value}, and they disagree.', {
      code: 'ambiguous_date',
      parameters: {},
    });
  }

  return (builder) => {
    const dated = builder.supportDateFormats(...new Set([...stated, 'iso']));

    return formats.length > 1
      ? dated.registerConverter({ to: t.date(), convert: refuseTwoReadings })
      : dated;
  };
}
