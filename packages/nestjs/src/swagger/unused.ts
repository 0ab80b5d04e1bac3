import type { OpenAPIObject } from '@nestjs/swagger';
import { componentsOf } from './openapi.js';
import { namesOf, reachedFrom, refsBySide, refsIn } from './refs.js';
import type { Scan } from './scan.js';

/**
 * Runs `replace`, which takes some of Swagger's schemas out of the operations, and then removes the
 * components that only those schemas used. An entity that the CLI plugin guessed is one of them.
 */
export function droppingUnused({ document, models, pinned }: Scan, replace: () => void): void {
  const components = componentsOf(document);

  // What Swagger made of a class with fields is replaced too.
  const inModels = namesOf([...models.keys()].flatMap((alias) => refsIn(components[alias])));
  const usedBefore = reachedFrom([...namesUsedBy(document), ...inModels], components);

  for (const alias of models.keys()) components[alias] = {};

  replace();

  const standalone = Object.keys(components).filter((name) => !usedBefore.has(name));
  const used = reachedFrom([...namesUsedBy(document), ...standalone, ...pinned], components);

  for (const name of usedBefore) {
    if (!used.has(name)) Reflect.deleteProperty(components, name);
  }
}

function namesUsedBy(document: OpenAPIObject): string[] {
  return namesOf(Object.values(refsBySide(document)).flat());
}
