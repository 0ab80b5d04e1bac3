// These races have no targets. They keep the known losses measured.
import { throws } from 'node:assert';
import * as z from 'zod';
import { compileRun, parsedInputs, type Bench } from '../harness/index.js';
import { losses } from '../workloads/losses/index.js';
import { usedMapper } from '../workloads/mapping/libraries.js';
import { assertSameData } from '../workloads/mapping/same-data.js';

export default async function (bench: Bench): Promise<void> {
  const strict = usedMapper();

  for (const { title, mapwright: type, builder, zod, input, expected, invalid } of losses) {
    const mapper = builder?.mapper() ?? strict;
    const compiled = z.compile(zod, { strict: true });

    const contenders = [
      { name: 'Mapwright', run: compileRun('mapper.map(type, input)', { mapper, type }) },
      { name: 'zod, compiled', run: compileRun('compiled.parse(input)', { compiled }) },
      { name: 'zod', run: compileRun('zod.parse(input)', { zod }) },
    ];

    for (const { name, run } of contenders) throws(() => run(invalid), `${name} accepts ${title}.`);

    await bench.race({
      title: `Map ${title}`,
      inputs: parsedInputs(bench.size(1000, 10), input),
      contenders,
      verify: (answer, sent) => assertSameData(answer, expected?.(sent) ?? sent),
      targets: [],
      seconds: 0.5,
    });
  }
}
