// A released program may pass an option that nothing reads, so that is a warning and not an error.

const warned = new Set<string>();

/**
 * Logs a warning for each option that is not among `known`, with the nearest name that is, or
 * with all of them if none is near. The same warning is logged only once. It goes to
 * `console.warn`, unless you pass `warn`.
 *
 * @example
 * warnOfUnknownOptions('t.string()', { minLength: 1 }, ['min', 'max', 'pattern']);
 */
export function warnOfUnknownOptions(
  owner: string,
  options: object | undefined,
  known: readonly string[],
  warn: (warning: string) => void = (warning) => {
    console.warn(`Mapwright: ${warning}`);
  },
): void {
  function warnOnce(warning: string): void {
    if (warned.size < warned.add(warning).size) warn(warning);
  }

  // As a callback of `map`, a function with no options is given an index.
  if (options === undefined || (typeof options === 'number' && known.length === 0)) return;

  if (typeof options !== 'object') {
    warnOnce(
      `${owner} was given a ${typeof options} for its options, so it is ignored. ${listed(known)}`,
    );

    return;
  }

  for (const name in options) {
    if (known.includes(name) || Reflect.get(options, name) === undefined) continue;

    const meant = nearest(name, known);
    const advice = meant === undefined ? listed(known) : `Did you mean "${meant}"?`;

    warnOnce(`${owner} has no option "${name}", so it is ignored. ${advice}`);
  }
}

function listed(known: readonly string[]): string {
  return `It takes ${known.map((name) => `"${name}"`).join(', ') || 'none'}.`;
}

/**
 * A name that holds the other, as `minLength` holds `min`, is nearer than any misspelling. One that
 * differs in more than half its letters is not near.
 */
function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.toLowerCase();
  const distances = known.map((each) => {
    const candidate = each.toLowerCase();
    const distance = editDistance(typed, candidate);

    return typed.includes(candidate) || candidate.includes(typed) ? distance / 100 : distance;
  });
  const least = Math.min(...distances);

  return least <= Math.ceil(name.length / 2) ? known[distances.indexOf(least)] : undefined;
}

/** Levenshtein distance, one row of its table at a time. */
function editDistance(first: string, second: string): number {
  let above = Array.from({ length: second.length + 1 }, (_cell, column) => column);

  for (let line = 0; line < first.length; line++) {
    const row = [line + 1];

    for (let column = 0; column < second.length; column++) {
      const replacing = (above[column] as number) + Number(first[line] !== second[column]);

      row.push(Math.min(replacing, (above[column + 1] as number) + 1, (row[column] as number) + 1));
    }

    above = row;
  }

  return above.at(-1) as number;
}
