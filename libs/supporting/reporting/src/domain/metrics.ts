import { type BusinessDate, refusal, shiftDate } from '@tandian/kernel';

/** Every metric is a sum, so the figures come out the same in whatever order the events are counted. */
export type Metric =
  | 'ordersOpened'
  | 'slotsOffered'
  | 'volume'
  | 'claims'
  | 'visits'
  | 'posts'
  | 'rewards'
  | 'fees'
  | 'slotsRefunded'
  | 'refunded'
  | 'views'
  | 'likes'
  | 'comments'
  | 'shares'
  | 'earnings'
  | 'completedTasks'
  | 'signUps'
  | 'toppedUp'
  | 'withdrawn'
  | `reviews.${string}`
  | `waitedSeconds.${string}`;

export type Figures = Partial<Record<Metric, number>>;

export function addUp(all: readonly Figures[]): Figures {
  const total: Figures = {};
  for (const [metric, value] of all.flatMap((figures) => Object.entries(figures))) {
    total[metric as Metric] = (total[metric as Metric] ?? 0) + (value ?? 0);
  }
  return total;
}

const MAX_DAYS = 366;
const DEFAULT_DAYS = 30;

export const InvalidPeriod = refusal('invalid_period', 'invalid', () => ({
  en: `A report runs from an earlier date to a later one, over at most ${MAX_DAYS} days.`,
  zh: `报表的开始日期不能晚于结束日期，且跨度最多 ${MAX_DAYS} 天。`,
  field: 'from',
}));

export interface Period {
  readonly from: BusinessDate;
  readonly to: BusinessDate;
}

export function settlePeriod(asked: Partial<Period>, today: BusinessDate): Period {
  const to = asked.to ?? today;
  const from = asked.from ?? shiftDate(to, 1 - DEFAULT_DAYS);
  if (from > to || from <= shiftDate(to, -MAX_DAYS)) throw InvalidPeriod();
  return { from, to };
}
