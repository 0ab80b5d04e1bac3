import { foldName } from '../csv/column-names.js';
import { quote, SourceError } from '../source-error.js';
import type { ReadRecordsOptions, RecordFormat } from './contract.js';

const FORMATS: readonly string[] = ['csv', 'tsv', 'ndjson', 'json', 'yaml'];

const EXTENSIONS = new Map<string | undefined, RecordFormat>([
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
  ['ndjson', 'ndjson'],
  ['jsonl', 'ndjson'],
  ['json', 'json'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
]);

/** How much of the text is looked at, at most. */
const SAMPLE_LENGTH = 65_536;
const SAMPLE_LINES = 100;

const JSON_RECORDS = /^(?:\[\s*)?\{\s*["}]/;
const JSON_ARRAY = /^\[\s*(?:[[\]"]|(?:-?\d[\d.e+-]*|true|false|null)\s*[,\]])/;
/** Nothing at all, or the first line that Excel or PowerShell adds. */
const CSV_PREAMBLE = /^(?:$|"?sep=|"?#TYPE )/i;
const YAML_LIST = /^(?:---(?:\s|$)|-(?:\s|$)|%YAML)/;
const YAML_MAPPING = /^[\w-]+:(?:\s|$)/;

export function formatOfFile(file: string | undefined): RecordFormat | undefined {
  return EXTENSIONS.get(/\.([a-z]+)$/i.exec(file ?? '')?.[1]?.toLowerCase());
}

export function checkFormat(format: string | undefined): void {
  if (format === undefined || FORMATS.includes(format)) return;

  const reason = `${quote(format)} is not one of the formats ${FORMATS.join(', ')}.`;

  throw new SourceError('invalid_option', reason, { option: 'format' });
}

/** Tells the format from the options and the start of the text. Gives nothing if it needs more text. */
export function chooseFormat(
  text: string,
  final: boolean,
  options: ReadRecordsOptions,
): RecordFormat | undefined {
  if (options.format) return options.format;

  const named = formatOfFile(options.file);
  if (named === 'yaml') return named;

  const head = text.trimStart().slice(0, SAMPLE_LENGTH);
  const whole = final || head.length === SAMPLE_LENGTH;
  const lines = head.split(/[\r\n]\s*/, SAMPLE_LINES);
  const [first = ''] = lines;

  if (first.startsWith('{') && lines.length > 1 && isJson(first) && !isTable(named))
    return 'ndjson';
  if (!whole && lines.length < (named || /^[[{]/.test(head) ? 4 : SAMPLE_LINES)) return undefined;

  if (isTable(named)) {
    if (JSON_RECORDS.test(head))
      throw unknown(`The name says ${named.toUpperCase()}, but this looks like JSON.`, options);

    return named;
  }

  if (named || JSON_RECORDS.test(head) || JSON_ARRAY.test(head))
    return chooseJsonFormat(head, lines, named);

  return chooseTextFormat(lines, options);
}

function isTable(format: RecordFormat | undefined): format is 'csv' | 'tsv' {
  return format === 'csv' || format === 'tsv';
}

/** Either kind of JSON is often saved under the other's extension. */
function chooseJsonFormat(
  head: string,
  lines: string[],
  named: RecordFormat | undefined,
): RecordFormat {
  const [first = '', second = ''] = lines;

  if (named !== 'json' && second !== '' && isJson(first)) return 'ndjson';
  if (/^[[{]$/.test(first.trim()) || /^\[\s*[{\]]/.test(head)) return 'json';

  // The first line may be the one broken record of many.
  if (!named && second.startsWith('{') && isJson(second)) return 'ndjson';

  return named ?? 'json';
}

function chooseTextFormat(lines: string[], options: ReadRecordsOptions): RecordFormat {
  const content = lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const [first = ''] = content;

  if (options.delimiter !== undefined || CSV_PREAMBLE.test(lines[0] ?? '')) return 'csv';
  if (YAML_LIST.test(first)) return 'yaml';

  const expected = new Set(options.columns?.map(foldName));
  if (expected.has(foldName(first.replaceAll('"', '')))) return 'csv';

  const separated = lines.filter((line) => /[,;\t|]/.test(line.trim()));
  const isOtherSyntax =
    /^(?:[<{]|\/\/|```)/.test(first) ||
    (YAML_MAPPING.test(first) && YAML_MAPPING.test(content.at(-1) ?? ''));

  if (isOtherSyntax || separated.length === 0) {
    throw unknown(
      `The format can't be told from the text. It may be ${FORMATS.join(', ')}.`,
      options,
    );
  }

  return 'csv';
}

function isJson(line: string): boolean {
  try {
    JSON.parse(line);

    return true;
  } catch {
    return false;
  }
}

function unknown(reason: string, { file }: ReadRecordsOptions): SourceError {
  return new SourceError('unknown_format', reason, { file, option: 'format' });
}
