// The process of one suite. No suite inherits the heap or the optimised code of another.
import { Bench, type Suite } from './harness/bench.js';
import { reply } from './harness/index.js';

const [name = '', mode] = process.argv.slice(2);
const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
const bench = new Bench(mode === 'check');

await suite(bench);

reply(bench.tables);
