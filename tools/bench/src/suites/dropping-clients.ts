import { ok, strictEqual } from 'node:assert';
import { runChild, within, type Bench } from '../harness/index.js';
import type { Aftermath } from '../workloads/dropping-clients/server.js';

const server = new URL('../workloads/dropping-clients/server.js', import.meta.url);

const nameOf = (clients: number): string => `Mapwright, ${clients.toLocaleString('en')} clients`;

async function megabytesAfter(clients: number): Promise<number> {
  const after = await runChild<Aftermath>(server, [String(clients)], ['--expose-gc']);

  // A third leave before any answer, so the server may never hear of them.
  ok(after.opened >= (clients * 2) / 3, `Only ${after.opened} of ${clients} clients were served.`);
  strictEqual(after.closed, after.opened, 'Some cursors are still open.');

  return after.bytesInUse / 1e6;
}

export default async function (bench: Bench): Promise<void> {
  // Enough that the engine has compiled all that it will, which takes about a megabyte.
  const few = bench.size(3000, 30);
  const many = few * 10;

  await bench.survey({
    title: 'Memory in use after clients drop an endless export, on Express',
    unit: 'MB',
    contenders: [few, many].map((clients) => ({
      name: nameOf(clients),
      measure: () => megabytesAfter(clients),
    })),
    targets: [within(nameOf(many), 1.1, nameOf(few))],
    rounds: 1,
  });
}
