/**
 * Gives a `Vary` header with one more name, keeping those that other middleware put there.
 *
 * @example
 * response.setHeader('Vary', addVary(response.getHeader('Vary'), 'Accept-Language'));
 */
export function addVary(
  current: string | number | readonly string[] | undefined,
  name: string,
): string {
  const names = String(current ?? '')
    .split(',')
    .map((each) => each.trim())
    .filter((each) => each !== '');

  const isCovered = names.some((each) => each === '*' || each.toLowerCase() === name.toLowerCase());

  return (isCovered ? names : [...names, name]).join(', ');
}
