// Real payloads, from the package @octokit/webhooks-examples (MIT).
import { createRequire } from 'node:module';

export type Payload = Record<string, unknown>;

const webhooks = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
  name: string;
  examples: Payload[];
}[];

/** GitHub names the event in a header, which a server would add to the body like this. */
export function payloadsOf(...events: string[]): Payload[] {
  return webhooks
    .filter(({ name }) => events.includes(name))
    .flatMap(({ name, examples }) => examples.map((example) => ({ event: name, ...example })));
}

export function damage(payload: Payload): Payload {
  const issue = {
    ...(payload.issue as Payload),
    number: 0,
    state: 'pending',
    labels: [{ name: 'bug', color: 'red' }],
    created_at: '2019-02-30T15:20:18Z',
  };

  return { ...payload, issue, sender: { id: '21031067' } };
}
