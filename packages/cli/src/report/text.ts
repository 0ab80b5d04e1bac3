import type { Terminal } from '../terminal.js';

const COLOURS = { red: 31, green: 32, yellow: 33, cyan: 36, dim: 2 };
const NAMES_SHOWN = 10;
const NAME_LENGTH = 60;

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** Whether standard error is a screen that understands escape codes. */
export function isInteractive({ stderr, env }: Terminal): boolean {
  return stderr.isTTY === true && env.TERM !== 'dumb';
}

export function painterFor(terminal: Terminal): Paint {
  if (!isInteractive(terminal) || terminal.env.NO_COLOR) return (_colour, text) => text;

  return (colour, text) => `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;
}

/** Keeps text from a file from starting a line of its own, or giving orders to the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

/** Such as `"a", "b" and 3 more`. */
export function quoteList(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `"${shorten(name, NAME_LENGTH)}"`);
  const last = names.length > NAMES_SHOWN ? `${names.length - NAMES_SHOWN} more` : shown.pop();

  return [shown.join(', '), last].filter(Boolean).join(' and ');
}

/** Not `toLocaleString`, whose first call loads locale data. */
export function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3}){1,6}$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${groupDigits(count)} ${noun}${count === 1 ? '' : 's'}`;
}
