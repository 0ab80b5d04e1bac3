import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runChild } from './harness/index.js';
import type { Table } from './harness/table.js';
import { drawChart } from './report/chart.js';
import { printChecked, printSummary, printTable } from './report/text.js';
import { processesFor, suites } from './suites/index.js';

/** The first table of each is in the README's chart. */
const HEADLINE_SUITES = ['everyday', 'faults', 'json', 'nest'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean', default: false } },
});

const processor = cpus()[0]?.model ?? 'unknown processor';
const machine = `Node ${process.versions.node}, ${availableParallelism()} cores, ${processor}`;

async function runSuite(name: string): Promise<Table[]> {
  const script = new URL('run-suite.js', import.meta.url);
  const mode = values.check ? 'check' : 'measure';
  let tables: Table[] = [];

  try {
    for (let left = values.check ? 1 : processesFor(name); left > 0; left--) {
      tables = await runChild<Table[]>(script, [name, mode, JSON.stringify(tables)]);
    }

    return tables;
  } catch {
    // The suite's process has printed the cause, and the other suites are still worth running.
    console.error(`The suite "${name}" failed.\n`);
    process.exitCode = 1;

    return [];
  }
}

function saveChart(name: string, tables: readonly Table[]): string {
  const folder = new URL('../results/', import.meta.url);
  const file = new URL(name, folder);

  mkdirSync(folder, { recursive: true });
  writeFileSync(file, drawChart(tables, machine));

  return fileURLToPath(file);
}

const unknown = positionals.find((name) => !suites.includes(name));

if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`${machine}\n`);

const tables: Table[] = [];
const headlines: Table[] = [];

for (const name of positionals.length > 0 ? positionals : suites) {
  const measured = await runSuite(name);

  for (const table of measured) console.log(values.check ? printChecked(table) : printTable(table));

  tables.push(...measured);

  if (HEADLINE_SUITES.includes(name)) headlines.push(...measured.slice(0, 1));
}

if (!values.check && tables.length > 0) {
  console.log(printSummary(tables));
  console.log(`Chart: ${saveChart('chart.svg', tables)}`);

  if (headlines.length > 0) console.log(`Headlines: ${saveChart('headlines.svg', headlines)}`);
}
