// The server's CPU time for a request. Requests a second would also measure the client, which runs
// on the same cores.
import { deepStrictEqual, equal } from 'node:assert';
import autocannon from 'autocannon';
import { aheadOf, within, type Bench } from '../harness/index.js';
import { routes, type Route } from '../workloads/nest/routes.js';
import { ServerProcess } from '../workloads/nest/server-process.js';
import type { Platform, Setup } from '../workloads/nest/server.js';

type Load = Pick<autocannon.Options, 'duration' | 'amount'>;

const PLATFORMS: Platform[] = ['Express', 'Fastify'];
const SETUPS: Setup[] = ['no validation', 'Mapwright', 'ValidationPipe'];
const CONNECTIONS = 10;

// Twenty pairs of a route and a server, at about eight seconds each, take three minutes.
const WARM_UP_SECONDS = 3;
const ROUND_SECONDS = 0.15;
const ROUNDS = 35;

function post(body: unknown): { method: 'POST'; headers: Record<string, string>; body: string } {
  const headers = { 'content-type': 'application/json' };

  return { method: 'POST', headers, body: JSON.stringify(body) };
}

async function verifyRefusal({ setup, url }: ServerProcess, route: Route): Promise<void> {
  if (route.bodies === undefined) return;

  const response = await fetch((await url) + route.path, post(route.bodies.bad));
  const expected = setup === 'no validation' ? 201 : 400;

  await response.arrayBuffer();
  equal(response.status, expected, `${setup} is wrong on bad input to ${route.title}.`);
}

/** Sends requests, compares every answer with the right one, and returns how many there were. */
async function send({ setup, url }: ServerProcess, route: Route, load: Load): Promise<number> {
  const { errors, non2xx, mismatches, ...counts } = await autocannon({
    ...(route.bodies && post(route.bodies.good)),
    ...load,
    url: (await url) + route.path,
    connections: CONNECTIONS,
    expectBody: JSON.stringify(route.answer(setup)),
    timeout: 50,
    // autocannon notices that it has finished only when it takes a sample, by default once a second.
    sampleInt: 20,
  });

  deepStrictEqual(
    { setup, route: route.title, errors, non2xx, mismatches },
    { setup, route: route.title, errors: 0, non2xx: 0, mismatches: 0 },
  );

  return counts['2xx'];
}

/** Verifies and warms up one route of a server, and returns the function that measures a round. */
async function prepare(
  bench: Bench,
  server: ServerProcess,
  route: Route,
): Promise<() => Promise<number>> {
  await verifyRefusal(server, route);

  const warmUp = bench.size<Load>({ duration: WARM_UP_SECONDS }, { amount: CONNECTIONS });
  const perSecond = (await send(server, route, warmUp)) / WARM_UP_SECONDS;

  // A round is a number of requests. One that ended by the clock would pay for some it didn't count.
  const amount = Math.max(CONNECTIONS, Math.round(perSecond * ROUND_SECONDS));

  return async () => {
    const before = await server.cpuNanoseconds();
    const requests = await send(server, route, { amount });

    return ((await server.cpuNanoseconds()) - before) / requests;
  };
}

async function measureOn(platform: Platform, bench: Bench): Promise<void> {
  const servers = SETUPS.map((setup) => new ServerProcess(setup, platform));

  try {
    await Promise.all(servers.map(({ url }) => url));

    // Routes share Nest's code, so all are warmed up first: a new one would deoptimize the others.
    const surveys = [];

    for (const route of routes) {
      const isPost = route.bodies !== undefined;
      const contenders = [];

      for (const server of servers.filter(({ setup }) => isPost || setup !== 'ValidationPipe')) {
        contenders.push({ name: server.setup, measure: await prepare(bench, server, route) });
      }

      surveys.push({
        title: `Nest on ${platform}: CPU time for ${route.title}`,
        unit: 'ns',
        contenders,
        targets: [
          within('Mapwright', route.target, 'no validation'),
          ...(isPost ? [aheadOf('Mapwright', ['ValidationPipe'])] : []),
        ],
        rounds: ROUNDS,
      });
    }

    for (const survey of surveys) await bench.survey(survey);
  } finally {
    for (const server of servers) server.stop();
  }
}

export default async function (bench: Bench): Promise<void> {
  for (const platform of PLATFORMS) await measureOn(platform, bench);
}
