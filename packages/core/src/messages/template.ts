import { memoizeText } from '../types/memo.js';

interface Template {
  /** Each placeholder, with the text before it. */
  readonly parts: readonly { before: string; name: string; written: string }[];
  readonly end: string;
}

// As in ICU: two apostrophes are one, and one before a syntax character quotes up to the next.
const SYNTAX = /''|'([{}<>](?:[^']|'')*)'?|\{\s*(\w+)\s*(?:,[^{}]*)?\}/g;

const parse = memoizeText((body): Template => {
  const parts = [];
  let text = '';
  let position = 0;

  for (const match of body.matchAll(SYNTAX)) {
    const [written, quoted, name] = match;
    text += body.slice(position, match.index);
    position = match.index + written.length;

    if (name === undefined) {
      text += quoted?.replaceAll("''", "'") ?? "'";
    } else {
      parts.push({ before: text, name, written });
      text = '';
    }
  }

  return { parts, end: text + body.slice(position) };
});

/** Fills a template's placeholders. One that has no value stays as it was written. */
export function fillTemplate(
  body: string,
  values: { placeholder(name: string): string | undefined },
): string {
  const { parts, end } = parse(body);
  let text = '';

  for (const { before, name, written } of parts) {
    text += before + (values.placeholder(name) ?? written);
  }

  return text + end;
}

/** Makes a template that gives exactly this text. Ordinary prose is left as it is. */
export function escapeTemplate(text: string): string {
  return text.replace(/['{}<>]+/g, (run) => {
    if (run === "'" || !/['{}]/.test(run)) return run;

    return run.replaceAll("'", "''").replace(/[^'].*/, "'$&'");
  });
}
