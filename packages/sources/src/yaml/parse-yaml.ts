import type { YAMLError } from 'yaml';
import { SourceError } from '../source-error.js';
import type { PlacedValue } from '../text/places.js';
import { locationAt, startOf } from '../text/positions.js';
import { tooDeep } from '../values.js';
import { composeDocument } from './compose.js';
import { NO_BREAK_SPACE_FAULT, ValueBuilder, type PlaceOf } from './value-builder.js';

/** Parses one YAML 1.2 document, whatever version it declares. */
export function parseYaml(text: string, file: string | undefined): PlacedValue {
  const placeOf: PlaceOf = (offset) => ({
    ...locationAt(text, offset, startOf(file)),
    source: text,
  });
  const { document, next } = composeDocument(text, placeOf);

  const [error] = document.errors;
  if (error) throw syntaxError(error, text, placeOf);

  if (next) {
    const reason = 'A second YAML document starts here, and only one is allowed.';

    throw new SourceError('invalid_syntax', reason, placeOf(next.range[0]));
  }

  const builder = new ValueBuilder(text.length, placeOf);
  const value = builder.build(document.contents, 0);

  // A known tag on a value that doesn't fit it, such as `!!int many`.
  const misfit = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');

  if (misfit) {
    throw new SourceError(
      'invalid_syntax',
      'The value does not fit its tag.',
      placeOf(misfit.pos[0]),
    );
  }

  return { value, offset: document.contents?.range[0] ?? 0, places: builder.places };
}

function syntaxError(error: YAMLError, text: string, placeOf: PlaceOf): SourceError {
  const place = placeOf(error.pos[0]);
  if (error.code === 'RESOURCE_EXHAUSTION') return tooDeep(place);

  const [line = ''] = text.slice(error.pos[0] - (place.column ?? 1) + 1).split(/[\r\n]/, 1);

  return new SourceError('invalid_syntax', explain(error, line), place);
}

function explain({ code, message }: YAMLError, line: string): string {
  if (line.startsWith('```')) return 'A Markdown code fence is not YAML. Remove it.';
  if (/^ *\u00A0|:\u00A0/.test(line)) return NO_BREAK_SPACE_FAULT;
  if (/^ *\t/.test(line)) return 'YAML is indented with spaces, but this line has a tab.';
  if (code === 'NON_STRING_KEY') return 'A key must be plain text.';

  return `${message}.`;
}
