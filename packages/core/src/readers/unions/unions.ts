import { annotated, annotationsOf } from '../../types/annotations.js';
import type { ClassLike, LiteralValue, TypeNode } from '../../types/model.js';
import { node, NULL, unionOf } from '../../types/nodes.js';
import { flatMembersOf } from '../../types/resolve.js';
import { asData, type Data } from '../../values/objects.js';
import type { Context, Scope } from '../context.js';
import { convertersFor } from '../converters.js';
import { choicesOf, NOT_AN_OBJECT } from '../kinds.js';
import { FieldSet } from '../objects/field-set.js';
import { classOf } from '../objects/inference.js';
import type { FieldReader, Reader } from '../reader.js';
import { FAILED } from '../run.js';
import { rankedReader, type UnionMember } from './ranked.js';
import { findTag, taggedMembers, type Tag } from './tags.js';

export function unionReader(type: TypeNode<'union'>, scope: Scope, context: Context): Reader {
  const allowed = choicesOf(type, context);

  // A converter aimed at `null` makes it a member like any other.
  if (!type.members.includes(NULL) || convertersFor(NULL, scope, context).length > 0) {
    return membersReader(type.members, allowed, scope, context);
  }

  const others = type.members.filter((member) => member !== NULL);
  const inner = membersReader(others, allowed, scope, context);

  return {
    fastPath: { kind: 'nullable', inner },
    read: (value, run, depth) => (value === null ? null : inner.read(value, run, depth)),
  };
}

function membersReader(
  types: readonly TypeNode[],
  allowed: readonly string[],
  scope: Scope,
  context: Context,
): Reader {
  const members = types.map((type) => ({ type, reader: context.member(type, scope) }));
  const [only, second] = members;

  if (only && !second) return only.reader;

  const ranked = (some: readonly UnionMember[]): Reader =>
    rankedReader(some, allowed, context.settings.scalarCasting);
  const tagged = taggedMembers(types, scope, context);
  const tag = findTag(tagged, context);

  if (tag === undefined) return ownClassFirst(members, ranked(members));

  const grouped = tagged.map(({ member }) => member);
  const others = members.filter(({ type }) => !grouped.includes(type));
  const reader = taggedReader(
    tag,
    (group, value) =>
      // Where every member may lack the tag, its absence tells nothing.
      value === undefined && group.length === grouped.length
        ? ranked(members.filter(({ type }) => group.includes(type)))
        : membersReader(group, allowed, scope, context),
    context,
  );

  if (others.length === 0) return context.generated(ownClassFirst(members, reader));

  const group = { type: unionOf(grouped), reader: context.generated(reader) };

  return ownClassFirst(members, ranked([group, ...others]));
}

/** An instance says by itself which member it is. */
function ownClassFirst(members: readonly UnionMember[], inner: Reader): Reader {
  const readers = new Map<ClassLike | undefined, Reader>();

  for (const { type, reader } of members) {
    const [resolved, other] = flatMembersOf(type);

    // Several forms of one generic class are not told apart by it.
    if (resolved?.kind === 'class' && other === undefined) {
      readers.set(resolved.class, readers.has(resolved.class) ? inner : reader);
    }
  }

  const classes = [...readers.keys()] as ClassLike[];

  if (classes.length === 0) return inner;

  return {
    fastPath: inner.fastPath,
    read: (value, run, depth) =>
      (readers.get(classOf(value, classes)) ?? inner).read(value, run, depth),
  };
}

function taggedReader(
  { field, keyConverters, groups }: Tag,
  groupReader: (group: readonly TypeNode[], tag: LiteralValue | undefined) => Reader,
  context: Context,
): Reader {
  const values = [...groups.keys()].filter((value) => value !== undefined);
  const type = node({ kind: 'literal', values });
  const tagField = {
    ...field,
    // The tag keeps its label and messages.
    type: annotationsOf(field.type).reduceRight(annotated, type),
    partial: groups.has(undefined),
    notBlank: false,
    checks: [],
    sameAs: undefined,
    requiredIf: undefined,
  };
  const options = { label: () => field.name, keyConverters, ignoresOthers: true };
  const fieldSet = new FieldSet([tagField], options, context);

  const tagReader = context.generated({
    fastPath: fieldSet.fastPath({ kind: 'values' }, 'none'),
    read: (source, run, depth) => fieldSet.read(source as Data, run, depth),
  });
  const members = new Map([...groups].map(([value, group]) => [value, groupReader(group, value)]));

  const { key, reader } = fieldSet.fieldReaders[0] as FieldReader;
  const isConverted =
    reader.fastPath?.kind !== 'present' || reader.fastPath.inner.fastPath?.kind !== 'scalar';
  const isReadAsSent =
    fieldSet.keys.fastPath.kind === 'fixed' && !(key in Object.prototype) && !isConverted;

  return {
    fastPath: isReadAsSent ? { kind: 'tagged', key, members } : undefined,
    read(source, run, depth) {
      const data = asData(source);

      if (data === undefined) return run.fail(NOT_AN_OBJECT);

      // The member reads the tag again, so a tag that is known leaves nothing in the run.
      const attempt = run.attempt(tagReader, data, depth);

      if (attempt.result === FAILED) return run.commit(attempt);

      const member = members.get((attempt.result as [LiteralValue | undefined])[0]);

      return member ? member.read(source, run, depth) : run.fail(NOT_AN_OBJECT);
    },
  };
}
