export const JSON_TYPE = 'application/json; charset=utf-8';

const NDJSON_TYPES = ['application/x-ndjson', 'application/ndjson', 'application/jsonl'];

/** From the most exact to the least, which is how RFC 9110 ranks them. */
const JSON_RANGES = ['application/json', 'application/*', '*/*'];

/** Beside JSON's own, those that say nothing of a format. */
const FITS_JSON = /json|^\s*(?:text\/plain|application\/octet-stream)\b/i;

export function fitsJson(contentType: string): boolean {
  return FITS_JSON.test(contentType);
}

/** The NDJSON media type that an `Accept` header names, unless it likes JSON better. */
export function ndjsonTypeIn(accept = ''): string | undefined {
  const weights = new Map(accept.toLowerCase().split(',').map(readRange));
  const json = JSON_RANGES.map((range) => weights.get(range)).find((each) => each !== undefined);

  return NDJSON_TYPES.find((type) => {
    const weight = weights.get(type) ?? 0;

    return weight > 0 && weight >= (json ?? 0);
  });
}

function readRange(range: string): [type: string, weight: number] {
  const [type = '', ...parameters] = range.split(';').map((each) => each.trim());
  const weight = parameters.find((each) => each.startsWith('q='));

  return [type, weight === undefined ? 1 : Number(weight.slice(2)) || 0];
}
