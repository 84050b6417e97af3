import { refusal, type Wording } from '@tandian/kernel';
import type {
  StatementDay,
  StatementSchedule,
} from '../../domain/provider-statement/provider-statement';
import type { StatementLine } from '../../domain/provider-statement/statement-line';

export type Lines = AsyncIterable<StatementLine> | Iterable<StatementLine>;

/** Its name is that of the payment provider whose statements it gives. */
export interface StatementProvider extends StatementSchedule {
  /**
   * The day's lines, in any order. Nothing if the provider has no statement for it, at least not yet.
   * It fails with one of the refusals below, and may do so after it has given some lines.
   */
  fetch(day: StatementDay): Promise<Lines | undefined>;
}

export const StatementRefused = refusal('statement_refused', 'forbidden', (answer: string) => ({
  zh: `支付渠道拒绝提供账单（${answer}），请检查密钥或应用的权限。`,
  en: `The provider refused to give the statement (${answer}). Check the permissions of the key or application.`,
}));

export const UnreadableStatement = refusal('unreadable_statement', 'invalid', (why: Wording) => ({
  zh: `账单无法读取：${why.zh}。`,
  en: `The statement cannot be read: ${why.en}.`,
}));

export const ProviderUnreachable = refusal('provider_unreachable', 'unavailable', () => ({
  zh: '未能从支付渠道取得答复，原因见日志。',
  en: 'The provider gave no usable answer. The log has the cause.',
}));
