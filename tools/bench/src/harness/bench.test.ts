import { strictEqual } from 'node:assert';
import { describe, expect, test } from 'vitest';
import { Bench } from './bench.js';
import { aheadOf, BEST_PEER, compileRun, within, withinBestPeer, type Contender } from './index.js';

describe('a race', () => {
  const race = (...contenders: Contender<number>[]) =>
    new Bench(true).race({
      title: 'Double',
      inputs: [1, 2, 3],
      contenders,
      verify: (answer, input) => strictEqual(answer, input * 2),
      targets: [],
    });

  test('stops at a contender with one wrong answer', async () => {
    await expect(race({ name: 'square', run: (input) => 2 ** input })).rejects.toThrow(
      'Double: square is wrong on input 2.',
    );
  });

  test('awaits each call of an asynchronous contender before the next', async () => {
    let running = 0;
    let mostAtOnce = 0;

    await race({
      name: 'later',
      async run(input) {
        mostAtOnce = Math.max(mostAtOnce, ++running);
        await new Promise(setImmediate);
        running--;

        return String(input * 2);
      },
      answer: Number,
    });

    expect(mostAtOnce).toBe(1);
  });
});

describe('a survey', () => {
  const giving = (name: string, ...figures: number[]) => ({
    name,
    measure: () => figures.shift() ?? Number.NaN,
  });

  test('judges its targets on the medians', async () => {
    const bench = new Bench(false);

    await bench.survey({
      title: 'Memory',
      unit: 'MB',
      contenders: [giving('ours', 10, 900, 9), giving('theirs', 1, 15, 16)],
      targets: [
        aheadOf('ours', ['theirs']),
        aheadOf('ours', ['theirs'], 2),
        within('theirs', 1.4, 'ours'),
      ],
    });

    expect(bench.tables).toMatchObject([
      {
        rows: [
          { name: 'ours', figure: 10 },
          { name: 'theirs', figure: 15 },
        ],
        verdicts: [
          { text: 'ours ahead of theirs', met: true },
          { text: 'ours 2 times as fast as theirs', met: false },
          { text: 'theirs within 1.4 times ours', met: false },
        ],
      },
    ]);
  });

  test('turns the comparison round where higher is better', () => {
    const rows = [
      { name: 'ours', figure: 10 },
      { name: 'theirs', figure: 15 },
    ];

    expect(aheadOf('ours', ['theirs'])({ rows, better: 'higher' }).met).toBe(false);
  });

  test('refuses a figure that is not a number', async () => {
    const survey = { title: 'Memory', unit: 'MB', contenders: [giving('ours')], targets: [] };

    await expect(new Bench(true).survey(survey)).rejects.toThrow('ours measured NaN');
  });
});

test("one process's luck, and the machine's speed in it, don't decide a target", async () => {
  let tables: Bench['tables'] = [];

  // The second process is slow for all, and the third is unlucky for one.
  for (const [ours, theirs] of [
    [10, 20],
    [30, 60],
    [40, 20],
  ] as const) {
    const bench = new Bench(false, tables);

    await bench.survey({
      title: 'Time',
      unit: 'ns',
      contenders: [
        { name: 'ours', measure: () => ours },
        { name: 'theirs', measure: () => theirs },
      ],
      targets: [aheadOf('ours', ['theirs'], 1.9), aheadOf('ours', ['theirs'], 2.1)],
    });
    tables = bench.tables;
  }

  expect(tables[0]?.byProcess).toHaveLength(3);
  expect(tables[0]?.verdicts.map(({ met }) => met)).toEqual([true, false]);
});

test('a compiled run reads its input and its constants', () => {
  expect(compileRun('scale(input) + offset', { scale: Math.abs, offset: 1 })(-2)).toBe(3);
});

test.each([
  { ours: 5, met: true },
  { ours: 11, met: true },
  { ours: 12, met: false },
])('a time of $ours is within 1.1 times a best peer of 10: $met', ({ ours, met }) => {
  const rows = [
    { name: 'ours', figure: ours },
    { name: 'slow', figure: 100 },
    { name: 'fast', figure: 10 },
  ];

  expect(withinBestPeer('ours', 1.1)({ rows, better: 'lower' })).toEqual({
    text: 'ours within 1.1 times the best peer',
    met,
  });
});

describe('a summary', () => {
  async function summarized(races: Record<string, number>[], earlier: Bench['tables'] = []) {
    const bench = new Bench(false, earlier);

    for (const times of races) {
      const contenders = Object.entries(times).map(([name, time]) => ({
        name,
        measure: () => time,
      }));

      await bench.survey({ title: 'Time', unit: 'ns', contenders, targets: [] });
    }

    bench.summarize({ title: 'Mean', contender: 'ours', targets: [aheadOf('ours', [BEST_PEER])] });

    return bench.tables;
  }

  test('takes the geometric mean of whichever peer is best in each race', async () => {
    const tables = await summarized([
      { ours: 2, first: 1, second: 50 },
      { ours: 8, first: 90, second: 25 },
    ]);

    expect(tables.at(-1)).toMatchObject({
      rows: [
        { name: 'ours', figure: expect.closeTo(4) as number },
        { name: BEST_PEER, figure: expect.closeTo(5) as number },
      ],
      verdicts: [{ text: 'ours ahead of the best peer', met: true }],
    });
  });

  test('follows the figures across processes, and not those of the last one', async () => {
    let tables: Bench['tables'] = [];

    for (const ours of [10, 10, 40]) tables = await summarized([{ ours, theirs: 20 }], tables);

    expect(tables.at(-1)?.verdicts).toMatchObject([{ met: true }]);
  });

  test.each<Record<string, number>>([{ theirs: 1 }, { ours: 1 }])(
    'refuses a race of only %o',
    async (times) => {
      await expect(summarized([times])).rejects.toThrow(
        'A summary needs "ours" and a peer in every race.',
      );
    },
  );
});
