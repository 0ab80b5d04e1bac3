import type { MessageSite, NodeMessage } from './node-message.js';
import { joinPath, type PathKey } from './path.js';

/** A value in the input that has a fault, or holds one that does. */
export interface ErrorNode {
  readonly name: string;
  readonly path: string;
  /** A signature. */
  readonly type: string;
  readonly sourceFilled: boolean;
  /** The value that was sent, without any secret. */
  readonly sourceValue: unknown;
  readonly messages: readonly NodeMessage[];
  readonly children: readonly ErrorNode[];
}

export interface NestedSite extends MessageSite {
  readonly parent?: NestedSite | undefined;
}

/** A message, with a site that may know the values around it. */
export interface Finding {
  readonly message: NodeMessage;
  readonly site: NestedSite;
}

export function buildTree(findings: readonly Finding[], keys: readonly PathKey[] = []): ErrorNode {
  const messages: NodeMessage[] = [];
  const branches = new Map<PathKey, Finding[]>();

  for (const finding of findings) {
    const key = finding.message.keys[keys.length];

    if (key === undefined) messages.push(finding.message);
    else if (branches.has(key)) branches.get(key)?.push(finding);
    else branches.set(key, [finding]);
  }

  let site = findings[0]?.site;

  while (site !== undefined && site.keys.length > keys.length) site = site.parent;

  return {
    name: String(keys.at(-1) ?? ''),
    path: joinPath(keys),
    type: site?.type ?? '',
    sourceFilled: site?.sourceFilled ?? true,
    sourceValue: site?.sourceValue,
    messages,
    children: [...branches].map(([key, inside]) => buildTree(inside, [...keys, key])),
  };
}
