// GitHub's `issues` and `pull_request` payloads, from @octokit/webhooks-examples (MIT). As in an
// app, a few dozen of their several hundred values are wanted and the rest are dropped.
import { createRequire } from 'node:module';
import { parsedInputs } from '../../harness/index.js';
import type { Workload } from '../mapping/workload.js';
import { cycle } from '../order/data.js';
import { IssueDeliveryDto, PullRequestDeliveryDto } from './class-validator.js';
import { delivery } from './classes.js';
import { arkDelivery, suryDelivery, valibotDelivery, zodDelivery } from './schemas.js';

type Data = Record<string, unknown>;

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
  name: string;
  examples: Data[];
}[];

// GitHub sends the event's name in a header.
const payloads = definitions
  .filter(({ name }) => name === 'issues' || name === 'pull_request')
  .flatMap(({ name, examples }) => examples.map((example): Data => ({ event: name, ...example })));

function pick(data: unknown, ...keys: string[]): Data {
  return Object.fromEntries(keys.map((key) => [key, (data as Data)[key]]));
}

function user(data: unknown): Data {
  return pick(data, 'id', 'login', 'site_admin');
}

function ticket(data: Data): Data {
  return {
    ...pick(data, 'number', 'title', 'body'),
    user: user(data.user),
    assignees: (data.assignees as Data[]).map(user),
    created_at: new Date(data.created_at as string),
    closed_at: data.closed_at === null ? null : new Date(data.closed_at as string),
  };
}

function expected(data: Data): Data {
  const subject = data.event === 'issues' ? 'issue' : 'pull_request';

  return {
    ...pick(data, 'event', 'action'),
    [subject]: ticket(data[subject] as Data),
    repository: {
      ...pick(data.repository, 'id', 'full_name', 'private', 'description'),
      owner: user((data.repository as Data).owner),
    },
    sender: user(data.sender),
  };
}

export const webhooks: Workload<Data> = {
  mapwright: delivery,
  sury: suryDelivery(),
  zod: zodDelivery(),
  arktype: arkDelivery(),
  valibot: valibotDelivery(),
  classValidator: ({ event }) => (event === 'issues' ? IssueDeliveryDto : PullRequestDeliveryDto),
  unknownKeys: 'dropped',
  inputs: (count) => parsedInputs(count, (index) => cycle(payloads, index)),
  expected,
  invalid: [
    { ...payloads[0], event: 'push' },
    { ...payloads[0], sender: { id: '1', login: 'octocat', site_admin: false } },
  ],
};
