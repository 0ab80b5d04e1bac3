// Turns a run's trace into messages.
import { verdictOf } from '../checks/pending.js';
import { showParameter } from '../messages/display.js';
import { createFault, customFault, fault, isKeyCode, type Fault } from '../messages/fault.js';
import { NodeMessage } from '../messages/node-message.js';
import { escapeTemplate } from '../messages/template.js';
import type { Place, Trace, TraceBranch } from '../readers/trace.js';
import { isMappingSource, type MappingSource } from '../settings/source.js';
import { isDate, isObject } from '../values/objects.js';
import type { Secrets } from './secrets.js';
import { Site } from './site.js';

export interface Failure {
  readonly root: Place;
  readonly source: unknown;
  readonly trace: Trace;
  readonly limit: number;
  readonly secrets: Secrets;
}

/** A stack of the traces that are still to be reported. */
interface Waiting {
  readonly trace: Trace;
  readonly site: Site;
  readonly below: Waiting | undefined;
}

/** Shorter text turns up in a sentence by chance. */
const SHORTEST_QUOTE = 4;

export function report({ root, source, trace, limit, secrets }: Failure): NodeMessage[] {
  const origin = isMappingSource(source) ? source : undefined;
  const top = new Site(
    undefined,
    undefined,
    root,
    origin === undefined ? source : origin.value,
    secrets.within(root.type) ? secrets : undefined,
  );
  const messages: NodeMessage[] = [];

  // A stack and not recursion, since the input may be as deep as the call stack allowed.
  let waiting: Waiting | undefined = { trace, site: top, below: undefined };

  while (waiting !== undefined) {
    const { trace: current, site }: Waiting = waiting;
    waiting = waiting.below;

    if (current.kind === 'branch') {
      // Branches are linked from the last, so the first ends on top.
      for (let branch: TraceBranch | undefined = current; branch; branch = branch.earlier) {
        const child = site.child(branch.key, branch.place, branch.value);

        waiting = { trace: branch.inner, site: child, below: waiting };
      }

      continue;
    }

    const reason = current.kind === 'fault' ? current : verdictOf(current);

    if (!reason) continue;

    if (messages.length === limit) {
      messages.push(toMessage(fault('too_many_errors', { limit }), top, undefined));
      break;
    }

    messages.push(toMessage(reason, site, origin));
  }

  return messages;
}

function toMessage(reason: Fault, at: Site, source: MappingSource | undefined): NodeMessage {
  const isAboutKey = isKeyCode(reason.code) && at.joinedPath !== undefined;
  const origin = source?.locate?.(at.keys);
  const bare = isAboutKey ? at.withoutValue() : at;
  const site = origin === undefined ? bare : bare.placed(origin);

  let text = reason.isForeign && quotesSecret(reason, at) ? customFault(reason.code) : reason;

  // The key may have been renamed by the source, or hidden as a part of a secret.
  if (isAboutKey && text.parameters.key !== site.lastKey) {
    const parameters = Object.freeze({ ...text.parameters, key: site.lastKey });

    text = createFault({ ...text, parameters, prefilled: undefined });
  }

  const body = at.declaredBody(text.code);

  if (body === undefined) return new NodeMessage(text, site);

  return new NodeMessage({ ...text, body, originalBody: text.body, prefilled: undefined }, site);
}

/** The user's own code, or another library, may have put a secret in its message. */
function quotesSecret({ body, parameters, secrets }: Fault, site: Site): boolean {
  const values = Object.values(parameters);

  // A check's fault has `secrets`, and a check can read the siblings of its field.
  const texts = (secrets === undefined ? site : site.owner).secretTexts(secrets);

  return texts.some((secret) => {
    if (secret.length < SHORTEST_QUOTE)
      return values.includes(secret) || body.includes(`"${secret}"`);

    return (
      body.includes(escapeTemplate(secret)) ||
      body.includes(secret) ||
      values.some(mayHoldText) ||
      values.some((value) => showParameter('custom', '', value).includes(secret))
    );
  });
}

function mayHoldText(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && !isDate(value);
}
