import { percentile, type Round } from './load';

type Figures = Readonly<Record<string, number>>;

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/** Runs one round to warm up, and answers with the median of each figure over the rounds after it. */
export async function medians<Result extends Figures>(
  round: () => Promise<Result>,
): Promise<Result> {
  const first = await round();
  const rounds: Result[] = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  return Object.fromEntries(
    Object.keys(first).map((name) => [
      name,
      percentile(
        rounds.map((it) => it[name] ?? NaN),
        0.5,
      ),
    ]),
  ) as Result;
}

export const whole = (figure: number): string => Math.round(figure).toLocaleString('en');

export interface Check {
  readonly text: string;
  readonly isMet: boolean;
}

export const atLeast = (target: number, ratio: number, of: string): Check => ({
  text: `${ratio.toFixed(2)} × ${of} (≥ ${target})`,
  isMet: ratio >= target,
});

export const atMost = (target: number, figure: number, unit: string): Check => ({
  text: `${figure >= 20 ? whole(figure) : figure.toFixed(2)} ${unit} (≤ ${target})`,
  isMet: figure <= target,
});

export const TABLE_HEAD =
  '| Work | A second | p50 ms | p99 ms | CPU µs, apps | CPU µs, PostgreSQL | MB | Against its target |\n| --- | --: | --: | --: | --: | --: | --: | --- |';

/** Prints one row of the table, in Markdown. */
export function report(
  work: string,
  { perSecond, p50, p99, appsCpu, postgresCpu, megabytes }: Partial<Round & { megabytes: number }>,
  ...checks: Check[]
): void {
  const figures = [perSecond, p50, p99, appsCpu, postgresCpu, megabytes].map((it) =>
    it === undefined ? '' : whole(it),
  );
  const verdict = checks
    .map(({ text, isMet }) => (isMet ? text : `**missed:** ${text}`))
    .join('; ');
  console.log(`| ${[work, ...figures, verdict].join(' | ')} |`);
}
