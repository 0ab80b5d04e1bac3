import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { describeFailure } from './failure.js';
import { mapRecords } from './map/map-records.js';
import type { MapOptions } from './map/options.js';
import { OUTPUT_FORMATS } from './output/record-writer.js';
import { printSchema, type SchemaOptions } from './print-schema.js';
import { painterFor, printable } from './report/text.js';
import { ExitStatus, type Terminal } from './terminal.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const TYPE_HELP = "a signature such as 'array{id: int}', or an export such as ./dto.js#Order";

const MAP_EXAMPLES = `
Examples:
  mapwright map leads.csv --mapping leads.yaml --output leads.json
  mapwright map orders.ndjson --type ./dto.js#Order --rejects rejected.ndjson
  mapwright map prix.csv --type 'array{prix: float, jour: date}' \\
    --decimal-comma --date-format dd/MM/yyyy --locale fr
  cat users.json | mapwright map - --format csv

Exit status:
  0  every record was mapped
  1  some records were rejected
  2  bad usage, or a file that can't be read or written`;

const SCHEMA_EXAMPLES = `
Examples:
  mapwright schema --type ./dto.js#Order
  mapwright schema --type 'array{id: positive-int}' --target openapi-3.0`;

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let status: number = ExitStatus.done;
  const program = createProgram(terminal);

  // A failed write is handled where it is awaited. Unheard, its event would crash the process.
  for (const stream of [terminal.stdout, terminal.stderr]) stream.on('error', () => undefined);

  defineMap(program).action(async (input: string, options: MapOptions) => {
    status = await mapRecords(input, options, terminal);
  });

  defineSchema(program).action((options: SchemaOptions) => printSchema(options, terminal));

  try {
    await program.parseAsync(args, { from: 'user' });

    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(describeFailure(error), terminal);

    return error instanceof CommanderError && error.exitCode === 0 ? status : ExitStatus.failed;
  }
}

export function reportFailure(message: string, terminal: Terminal): void {
  const lines = message.trimEnd().split('\n').map(printable);

  terminal.stderr.write(`${painterFor(terminal)('red', 'error:')} ${lines.join('\n')}\n`);
}

function createProgram(terminal: Terminal): Command {
  return new Command('mapwright')
    .description('Reshape, check and convert records.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) =>
        reportFailure(text.replace(/^error: /, '').replace('\n(', ' ('), terminal),
    })
    .addHelpText('after', '\nFor flags and examples: mapwright map --help');
}

function defineMap(program: Command): Command {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices);
  const collect = (format: string, earlier: string[] = []): string[] => [...earlier, format];

  return program
    .command('map')
    .summary('reshape, check and convert the records of a file')
    .description(
      'Reads records, reshapes them (--mapping), checks them (--type) and writes them. ' +
        'With neither flag it only converts. A bad record is reported, and the rest go on.',
    )
    .argument('<input>', 'a CSV, TSV, NDJSON, JSON or YAML file, or - for standard input')
    .optionsGroup('Mapping:')
    .option('-m, --mapping <file>', 'a field map in YAML or JSON')
    .option('-t, --type <type>', TYPE_HELP)
    .addOption(
      choice('--unknown-keys <action>', 'for keys that nothing reads', ['drop', 'reject']).default(
        'drop',
      ),
    )
    .optionsGroup('Input:')
    .addOption(
      choice('--input-format <format>', 'detected by default', [
        'csv',
        'tsv',
        'ndjson',
        'json',
        'yaml',
      ]),
    )
    .option('--encoding <name>', 'such as windows-1252; UTF-8 and UTF-16 need none')
    .option('--delimiter <character>', 'or "tab"; detected by default')
    .option('--date-format <pattern>', 'such as dd/MM/yyyy; may be repeated', collect)
    .addOption(
      new Option('--decimal-comma', 'numbers are written 1.234,5').conflicts('decimalPoint'),
    )
    .option('--decimal-point', 'numbers are written 1,234.5')
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'written whole or not at all; standard output by default')
    .addOption(choice('-f, --format <format>', 'by default from --output, or json', OUTPUT_FORMATS))
    .option('--rejects <file>', 'gets each bad record and its faults, as NDJSON')
    .option('--locale <locale>', 'the language of faults, such as fr')
    .option('-q, --quiet', 'no progress bar and no summary')
    .addHelpText('after', MAP_EXAMPLES);
}

function defineSchema(program: Command): Command {
  return program
    .command('schema')
    .description('print the JSON Schema of a type')
    .requiredOption('-t, --type <type>', TYPE_HELP)
    .addOption(
      new Option('--io <side>', 'what is read, or what is written')
        .choices(['input', 'output'])
        .default('input'),
    )
    .addOption(
      new Option('--target <dialect>', 'the dialect')
        .choices(['draft-2020-12', 'draft-07', 'openapi-3.0'])
        .default('draft-2020-12'),
    )
    .addHelpText('after', SCHEMA_EXAMPLES);
}
