import { isPlainObject } from '@mapwright/core/kit';
import type { Layout, TransformerRule } from '../plans/plan.js';
import { isLeaf, kindOf } from '../values/kinds.js';
import { isReference } from '../values/relations.js';
import { Branch, type Form, type TransformerFrame } from './branch.js';
import { convertedSubject } from './converted.js';
import { declaredForm } from './declared-form.js';
import { isPlainData, numberForm, ownLayout, pendingForm, type Subject } from './own-form.js';
import { Deferred, toData } from './to-data.js';
import { quietly, type Walk } from './walk.js';

/** A transformer, with what it is to be given. */
interface Link {
  readonly rule: TransformerRule;
  readonly given: unknown;
}

/** The transformers that take one value. */
interface TransformerChain {
  readonly links: readonly Link[];
  readonly subject: Subject;
  /** Those that took the values which this one is the result of. */
  readonly spent: readonly TransformerRule[];
}

const NONE: readonly TransformerRule[] = [];

/** The form of a value after its transformers: the field's, the class's, then the builder's. */
export function transformedForm(subject: Subject, walk: Walk, spent = NONE): Form {
  const { plan, value } = subject;
  const layout = layoutFor(subject, walk);
  const classRules = layout?.rules ?? NONE;
  const count = plan.rules.length + classRules.length + walk.planner.rules.length;

  if (plan.isFinished && isPlainData(value)) return declaredForm(subject, walk);
  if (count === 0) return untransformedForm(subject, walk, spent);

  const links: Link[] = [];

  for (const rule of joined(joined(plan.rules, classRules), walk.planner.rules)) {
    if (isAmong(spent, rule) || isOwnResult(rule, value, walk.innermost?.frame)) continue;

    const link = linkOf(rule, value, layout);

    if (link !== undefined) links.push(link);
  }

  return runChain({ links, subject, spent }, 0, walk);
}

/**
 * The form of a value that its transformers have passed on. If it has to be converted, the result
 * meets those that didn't take the original, such as a date's format.
 */
function untransformedForm(
  subject: Subject,
  walk: Walk,
  spent: readonly TransformerRule[],
  links?: readonly Link[],
): Form {
  const converted = subject.alternative === undefined ? convertedSubject(subject, walk) : undefined;

  if (converted === undefined) return declaredForm(subject, walk);

  return transformedForm(converted, walk, joined(spent, links?.map(({ rule }) => rule) ?? NONE));
}

/** Most values have transformers from one source only, and then no array is allocated. */
function joined(
  first: readonly TransformerRule[],
  second: readonly TransformerRule[],
): readonly TransformerRule[] {
  if (first.length === 0) return second;

  return second.length === 0 ? first : [...first, ...second];
}

/** The layout whose class's transformers a value meets. */
function layoutFor(subject: Subject, walk: Walk): Layout | undefined {
  const { plan, value, alternative } = subject;

  if (typeof value !== 'object' || value === null) return undefined;

  // The transformers of the declared class meet the entity inside, and not its wrapper.
  if (isReference(value, subject.kind)) return ownLayout(subject, walk);

  return plan.isProjection && alternative?.kind === 'object' && alternative.class !== undefined
    ? alternative.layout()
    : ownLayout(subject, walk);
}

/** A row that is projected through a class meets that class's transformers, and has its methods. */
function linkOf(
  rule: TransformerRule,
  value: unknown,
  layout: Layout | undefined,
): Link | undefined {
  const link = rule.takes(value) ? { rule, given: value } : undefined;

  if (layout?.class === undefined || !layout.isProjection || !isPlainObject(value)) return link;

  const wantsInstance = link ? layout.rules.includes(rule) : rule.mayTake(layout.sample);

  if (!wantsInstance) return link;

  const properties = Object.getOwnPropertyDescriptors(value);
  const given: unknown = Object.create(layout.class.prototype as object, properties);

  return rule.takes(given) ? { rule, given } : link;
}

function isAmong(rules: readonly TransformerRule[], { transformer }: TransformerRule): boolean {
  return rules.length > 0 && rules.some((each) => each.transformer === transformer);
}

/**
 * Inside its own result, a transformer doesn't meet what it was given, nor anything at all if that
 * was a scalar. It does meet the other objects, such as the children of a tree's node.
 */
function isOwnResult(
  rule: TransformerRule,
  value: unknown,
  innermost: TransformerFrame | undefined,
): boolean {
  for (let frame = innermost; frame !== undefined; frame = frame.outer) {
    const { given } = frame;

    if (frame.rule.transformer !== rule.transformer) continue;
    if (given === value || isLeaf(given, kindOf(given))) return true;
  }

  return false;
}

function runChain(chain: TransformerChain, index: number, walk: Walk): Form {
  const link = chain.links[index];

  if (link === undefined) return untransformedForm(chain.subject, walk, chain.spent, chain.links);

  // Kept, so that a second `next()` runs no transformer twice and finds no iterator used up.
  let rest: { readonly data: unknown } | undefined;

  const next = (): unknown =>
    (rest ??= { data: toData(runChain(chain, index + 1, walk), walk) }).data;

  const settle = (result: unknown): Form => {
    if (kindOf(result) !== 'promise')
      return resultForm(result, link, rest !== undefined, chain, walk);

    // Nobody else holds it, and it may fail before its turn or have none.
    if (result instanceof Promise) void quietly(() => result);

    return pendingForm(result, settle, walk);
  };

  return walk.nest(() =>
    settle(link.rule.transformer.transform(link.given, next, { context: walk.options.context })),
  );
}

/** A scalar is final. An object may be of a class that has transformers of its own. */
function resultForm(
  result: unknown,
  link: Link,
  usedNext: boolean,
  chain: TransformerChain,
  walk: Walk,
): Form {
  // What is handed back as it came is still projected.
  if (Object.is(result, link.given))
    return untransformedForm(chain.subject, walk, chain.spent, chain.links);
  if (typeof result === 'number') return numberForm(result, chain.subject.plan, walk);
  if (typeof result === 'string' || typeof result === 'boolean') return result;
  if (result instanceof Deferred) return result.form;

  const { any, finished } = walk.planner;
  const plan = usedNext || typeof result !== 'object' || result === null ? finished : any;
  const subject = { plan, value: result, kind: kindOf(result), alternative: undefined };
  const spent = [...chain.spent, ...chain.links.map(({ rule }) => rule)];
  const form = transformedForm(subject, walk, spent);

  if (form instanceof Branch) {
    form.frame = { rule: link.rule, given: link.given, outer: form.frame ?? walk.innermost?.frame };
  }

  return form;
}
