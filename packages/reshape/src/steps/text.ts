import { wrongKind } from '../engine/messages.js';
import { fixedStep, type Step } from '../engine/node.js';

const NOT_TEXT = wrongKind('string');

function textStep(change: (text: string) => unknown): Step {
  return fixedStep((value, run) =>
    typeof value === 'string' ? change(value) : run.fail(NOT_TEXT, value),
  );
}

export const textSteps = {
  trim: (): Step => textStep((text) => text.trim()),

  lower: (): Step => textStep((text) => text.toLowerCase()),

  upper: (): Step => textStep((text) => text.toUpperCase()),

  split: (separator: string | RegExp): Step =>
    textStep((text) => (text === '' ? [] : text.split(separator))),

  replace(pattern: string | RegExp, replacement: string): Step {
    if (typeof pattern === 'string') {
      return textStep((text) => text.replaceAll(pattern, () => replacement));
    }

    // A sticky pattern remembers where it stopped, which must not carry over to the next record.
    const own = new RegExp(pattern);

    return textStep((text) => {
      own.lastIndex = 0;

      return text.replace(own, replacement);
    });
  },
};
