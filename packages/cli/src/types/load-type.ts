import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { resolveType, type TypeLike } from '@mapwright/core';
import { codeOf, Failure, messageOf } from '../failure.js';
import { quoteList } from '../report/text.js';

const SIGNATURE_FAULT = /^(.*)(, at character \d+) of this signature/;
const EXPORT = /^(.+\.[cm]?[jt]s)(?:#([^#]*))?$/;

/** Reads the value of --type: a signature, or `path#name` for the export of a module. */
export async function loadType(text: string): Promise<TypeLike> {
  const [, path, name = 'default'] = EXPORT.exec(text) ?? [];
  if (path === undefined) return parseSignature(text);

  const exported = await importModule(path);
  if (Object.hasOwn(exported, name)) return exported[name] as TypeLike;

  const names = Object.keys(exported);
  const offer = names.length === 0 ? '' : ` It has ${quoteList(names)}.`;

  throw new Failure(`${path} has no export ${quoteList([name])}.${offer}`);
}

function parseSignature(text: string): TypeLike {
  try {
    return resolveType(text);
  } catch (error) {
    // The rest of the message is advice for a program.
    const [, reason, place] = SIGNATURE_FAULT.exec(messageOf(error)) ?? [];
    if (reason === undefined || place === undefined) throw error;

    throw new Failure(`${reason.replace(/ \(give .*/, '')}${place} of --type.`, { cause: error });
  }
}

async function importModule(path: string): Promise<Record<string, unknown>> {
  if (!existsSync(path)) throw new Failure(`${path}: There is no such file.`);

  try {
    const exported = (await import(pathToFileURL(path).href)) as Record<string, unknown>;

    // Node doesn't find every name that a CommonJS module exports, but `default` has them all.
    return { ...(isPlainExports(exported.default) ? exported.default : {}), ...exported };
  } catch (error) {
    const needsCompiling = path.endsWith('ts') && (error instanceof SyntaxError || codeOf(error));
    const [reason] = messageOf(error).split('\n');

    throw new Failure(
      needsCompiling
        ? `${path} is TypeScript that Node can't run. Compile it, and name the .js file.`
        : `${path} can't be loaded: ${reason ?? ''}`,
    );
  }
}

function isPlainExports(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
