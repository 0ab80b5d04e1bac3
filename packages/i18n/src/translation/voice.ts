import { NodeMessage } from '@mapwright/core';
import { boundedCache } from '../bounded-cache.js';
import { isBuiltInCode } from '../catalogues/built-in.js';
import type { Conventions } from '../locales/conventions.js';
import { isolate } from '../locales/direction.js';
import { compileTemplate, type Render, type TemplateContext } from '../templates/compile.js';
import { compilePlaceholder, type Vocabulary } from './placeholders.js';

const TEMPLATES_KEPT = 1000;

/** Renders templates as one locale would, compiling each once. */
export interface Voice {
  readonly tag: string;
  /** The translation of a label, or else the label. */
  readonly label: (text: string) => string;
  compile(body: string): Render;
  render(body: string, message: NodeMessage): string;
}

export function createVoice(
  conventions: Conventions,
  rightToLeft: boolean,
  findWord: (key: string) => string | undefined,
  renderOriginal: Render,
): Voice {
  const vocabulary: Vocabulary = {
    tag: conventions.tag,
    word(key, parameters) {
      const body = findWord(key);

      if (body === undefined) return undefined;

      return render(body, new NodeMessage({ code: 'custom', parameters }, { keys: [] }));
    },
    // A label such as "blank" must not find the text of the code of that name.
    label: boundedCache(TEMPLATES_KEPT, (text: string): string =>
      isBuiltInCode(text) ? text : (vocabulary.word(text) ?? text),
    ),
  };

  const plain = boundedCache(TEMPLATES_KEPT, (name: string) =>
    name === 'original_message' ? renderOriginal : compilePlaceholder(name, vocabulary, false),
  );

  const isolated = boundedCache(TEMPLATES_KEPT, (name: string): Render =>
    name === 'original_message'
      ? (message) => isolate(renderOriginal(message))
      : compilePlaceholder(name, vocabulary, true),
  );

  const placeholder = (name: string, isolates: boolean): Render =>
    isolates ? isolated(name) : plain(name);

  const compile = boundedCache(TEMPLATES_KEPT, (body: string) =>
    compileLeniently(body, { ...conventions, rightToLeft, placeholder }),
  );

  function render(body: string, message: NodeMessage): string {
    return compile(body)(message);
  }

  return { tag: conventions.tag, label: vocabulary.label, compile, render };
}

/** A body that was never registered may be broken, and a user still needs an answer. */
function compileLeniently(body: string, context: TemplateContext): Render {
  try {
    return compileTemplate(body, context);
  } catch {
    return (message) => message.withBody(body).toString();
  }
}
