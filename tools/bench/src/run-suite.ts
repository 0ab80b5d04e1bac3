// The process of one suite. No suite inherits the heap or the optimised code of another.
import { Bench, type Suite } from './harness/bench.js';
import { reply } from './harness/index.js';
import type { Table } from './harness/table.js';

const [name = '', mode, earlier = '[]'] = process.argv.slice(2);
const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
const bench = new Bench(mode === 'check', JSON.parse(earlier) as Table[]);

await suite(bench);

reply(bench.tables);
