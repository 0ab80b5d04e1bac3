import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { keyCase, MapperBuilder, t } from '@mapwright/core';
import { createTranslator } from '@mapwright/i18n';
import { createNormalizer } from '@mapwright/normalizer';
import { WebhookEvent } from './events.js';
import { damage, payloadsOf } from './payloads.js';

// GitHub spells keys in snake case, and sends hundreds that the classes don't declare.
const builder = new MapperBuilder().use(keyCase('snake')).allowSuperfluousKeys();
const mapper = builder.mapper();

// 1. Map untrusted data to instances.
const payloads = payloadsOf('issues', 'pull_request', 'push');
const events = mapper.map(t.list(WebhookEvent), payloads);
const samples = [...new Map(events.toReversed().map((each) => [each.event, each])).values()];

console.log(`Mapped ${events.length} GitHub webhook payloads to classes. One of each:\n`);

for (const sample of samples) console.log(`  ${sample.constructor.name}: ${sample.describe()}`);

console.log();
console.log(inspect(samples.at(-1), { depth: 3 }));

// 2. Bad input gets one error with every fault, in the caller's language.
const { error } = mapper.tryMap(WebhookEvent, damage(payloads[0] ?? {}));
const translator = createTranslator();

for (const [language, locale] of Object.entries({ English: 'en', French: 'fr' })) {
  console.log(`\nThe faults of a damaged payload, in ${language}:\n`);

  for (const { path, code, message } of error ? translator.translate(error, locale) : []) {
    console.log(`  ${path} [${code}] ${message}`);
  }
}

// 3. Stream the instances back out. Only what the classes declare is written.
const chunks: Buffer[] = [];

const destination = new Writable({
  write(chunk: Buffer, _encoding, done) {
    chunks.push(chunk);
    done();
  },
});

await createNormalizer(builder).streamTo(destination, events, { format: 'ndjson' });

const lines = Buffer.concat(chunks).toString().trimEnd().split('\n');

console.log(`\nStreamed them back as ${lines.length} lines of NDJSON. The last:\n`);
console.log(`  ${lines.at(-1) ?? ''}`);
