import { stopwatch, type Contender } from './contender.js';
import { acrossProcesses } from './processes.js';
import { interleave, type Probe } from './rounds.js';
import { meansAgainstBestPeer } from './summary.js';
import type { Table } from './table.js';
import type { Target } from './targets.js';

/** A job that is timed in this process. */
export interface Race<Input> {
  readonly title: string;
  /** Many distinct inputs. Every contender gets the same ones, and must leave them as they are. */
  readonly inputs: readonly Input[];
  /** The first is the reference for ratios. */
  readonly contenders: readonly Contender<Input>[];
  /** Throws if an answer is wrong. It sees every contender's answer to every input. */
  readonly verify: (answer: unknown, input: Input) => void;
  readonly targets: readonly Target[];
  /** How long the rounds go on in each process, 3 by default. There are at least five. */
  readonly seconds?: number;
}

/** Figures that the contenders measure themselves: memory, start-up, requests a second. */
export interface Survey {
  readonly title: string;
  readonly unit: string;
  /** `lower` by default. */
  readonly better?: Table['better'];
  /** Each `measure` checks its own answer, and throws if it is wrong. */
  readonly contenders: readonly Probe[];
  readonly targets: readonly Target[];
  /** 3 by default. */
  readonly rounds?: number;
}

/** One contender against the best of the others, over several races. */
export interface Summary {
  readonly title: string;
  /** The contender's name, which every race must have. The other row is named `BEST_PEER`. */
  readonly contender: string;
  readonly targets: readonly Target[];
}

const MIN_ROUNDS = 5;

async function verifyAnswers<Input>(race: Race<Input>, contender: Contender<Input>): Promise<void> {
  const { name, run, answer = (result: unknown): unknown => result } = contender;

  for (const [index, input] of race.inputs.entries()) {
    try {
      race.verify(await answer((await run(input)) as never), input);
    } catch (cause) {
      throw new Error(`${race.title}: ${name} is wrong on input ${index}.`, { cause });
    }
  }
}

/** What a suite measures with. Each call adds a table. */
export class Bench {
  readonly tables: Table[] = [];

  /**
   * @param checking Whether this run only verifies answers, on small sizes.
   * @param earlier The tables that the last process of this suite gave.
   */
  constructor(
    readonly checking: boolean,
    readonly earlier: readonly Table[] = [],
  ) {}

  /** `full` when measuring, and `small` when only checking. */
  size<Size>(full: Size, small: Size): Size {
    return this.checking ? small : full;
  }

  /** Verifies every contender's answers, then times them. */
  async race<Input>(race: Race<Input>): Promise<void> {
    if (race.inputs.length === 0) {
      throw new Error(`${race.title}: there are no inputs.`);
    }

    const probes: Probe[] = [];

    for (const contender of race.contenders) {
      await verifyAnswers(race, contender);
      probes.push(await stopwatch(contender, race.inputs, { warm: !this.checking }));
    }

    const end = performance.now() + (race.seconds ?? 3) * 1000;

    await this.#record(
      { title: race.title, unit: 'ns', contenders: probes, targets: race.targets },
      (rounds) => rounds >= MIN_ROUNDS && performance.now() >= end,
    );
  }

  /** Takes the median of the figures that each contender reports. */
  async survey(survey: Survey): Promise<void> {
    await this.#record(survey, (rounds) => rounds >= (survey.rounds ?? 3));
  }

  /**
   * Adds the geometric means of one contender's times and of the best peer's, over the tables so
   * far. Those tables must all be races.
   */
  summarize({ title, contender, targets }: Summary): void {
    const races = this.tables.map(({ rows }) => rows);
    const rows = meansAgainstBestPeer(races, contender);
    const verdicts = targets.map((judge) => judge({ rows, better: 'lower' }));

    this.tables.push({ title, unit: 'ns', better: 'lower', rows, byProcess: [], verdicts });
  }

  async #record(survey: Survey, isDone: (rounds: number) => boolean): Promise<void> {
    const { title, unit, better = 'lower', contenders, targets } = survey;
    const own = await interleave(contenders, this.checking ? (rounds) => rounds > 0 : isDone);
    const byProcess = [...(this.earlier[this.tables.length]?.byProcess ?? []), own];
    const rows = acrossProcesses(byProcess);
    const verdicts = targets.map((judge) => judge({ rows, better }));

    this.tables.push({ title, unit, better, rows, byProcess, verdicts });
  }
}

/** The default export of a file in `suites/`. */
export type Suite = (bench: Bench) => Promise<void>;
