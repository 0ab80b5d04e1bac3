/** A `ts` block of a page, with the `ts continued` blocks that follow it. */
export interface Example {
  /** The line of the page where its first fence is. */
  readonly line: number;
  /** Padded with blank lines, so that each line has the number that it has on the page. */
  readonly code: string;
}

interface Block {
  readonly line: number;
  readonly info: string;
  readonly lines: string[];
}

const FENCE = /^( *)(`{3,})([^`].*)?$/;

function findBlocks(markdown: string): Block[] {
  const blocks: Block[] = [];
  let open: { block: Block; indent: number; fence: string } | undefined;

  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const [, indent = '', fence, info = ''] = FENCE.exec(text) ?? [];

    if (open === undefined && fence !== undefined) {
      const block: Block = { line: index + 1, info: info.trim(), lines: [] };

      blocks.push(block);
      open = { block, indent: indent.length, fence };
    } else if (open !== undefined && fence?.startsWith(open.fence) && info === '') {
      open = undefined;
    } else {
      open?.block.lines.push(text.slice(open.indent));
    }
  }

  return blocks;
}

function append(code: string, { line, lines }: Block): string {
  const padding = '\n'.repeat(line + 1 - code.split('\n').length);

  return code + padding + lines.join('\n');
}

/** The TypeScript examples of a Markdown page. */
export function findExamples(markdown: string): Example[] {
  const examples: Example[] = [];
  const blocks = findBlocks(markdown).filter(({ info }) => /^(?:ts|typescript)\b/.test(info));

  for (const block of blocks) {
    const start = block.info.endsWith(' continued')
      ? examples.pop()
      : { line: block.line, code: '' };

    if (start === undefined) {
      throw new Error(`The block at line ${block.line} has no example to continue.`);
    }

    examples.push({ line: start.line, code: append(start.code, block) });
  }

  return examples;
}
