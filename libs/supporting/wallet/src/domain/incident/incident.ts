import {
  type AccountId,
  Aggregate,
  type Id,
  LifeCycle,
  type Money,
  newId,
  refusal,
  type Repository,
  type TopUpId,
} from '@tandian/kernel';
import type { Holder } from '../ledger/ledger-account';
import type { Credit } from '../ledger/posting';
import type { WithdrawalId } from '../withdrawal/withdrawal-state';

export type IncidentId = Id<'incident'>;

export const incidentKinds = [
  'bad_signature',
  'unknown_top_up',
  'mismatch',
  'refund',
  'chargeback',
  'chargeback_won',
  'checkout_refused',
  'unrecovered_loss',
  'unreachable_money',
  'payout_unclear',
  'paid_after_return',
  'not_in_books',
  'not_on_statement',
  'amount_differs',
  'more_differences',
  'fee_not_booked',
  'statement_unavailable',
] as const;
export const incidentStatuses = ['open', 'resolved'] as const;

export const incidentLifeCycle = new LifeCycle(
  { en: 'incident', zh: '支付异常' },
  incidentStatuses,
  {
    resolve: { from: ['open'], to: 'resolved', by: ['staff'] },
    book: { from: ['open'], to: 'resolved', by: ['staff'] },
  },
);

export const NothingToBook = refusal('nothing_to_book', 'conflict', () => ({
  en: 'This incident proposes no posting. Resolve it with a note.',
  zh: '该异常没有可直接入账的款项，请填写说明后标记为已处理。',
}));

/** What an incident is about. Each kind has some of these. */
interface Particulars {
  readonly topUpId: TopUpId | null;
  readonly withdrawalId: WithdrawalId | null;
  readonly accountId: AccountId | null;
  readonly role: Holder['role'] | null;
  readonly amount: Money | null;
  /** The provider's name for the chargeback. */
  readonly reference: string | null;
  /** The detail in Chinese. */
  readonly detailZh: string | null;
}

export interface Finding extends Partial<Particulars> {
  readonly kind: (typeof incidentKinds)[number];
  readonly provider: string;
  readonly detail: string;
  /** The same finding has the same, so that a provider's retries raise one incident. */
  readonly about: string;
}

export interface IncidentState extends Particulars, Pick<Finding, 'kind' | 'provider' | 'detail'> {
  readonly id: IncidentId;
  readonly key: string;
  readonly status: (typeof incidentStatuses)[number];
  readonly note: string | null;
  readonly createdAt: Date;
}

export const keyOf = ({ provider, kind, about }: Finding): string => `${provider}:${kind}:${about}`;

export type IncidentEvent = { type: 'Raised' } | { type: 'Resolved'; note: string | null };

/** A posting that an incident proposes. Finance may have made up for it by an adjustment, so it decides. */
export type Proposal =
  | {
      readonly to: 'give_back';
      readonly accountId: AccountId;
      readonly topUpId: TopUpId;
      readonly reference: string;
    }
  | { readonly to: 'claim'; readonly accountId: AccountId; readonly amount: Money };

function proposalOf({
  kind,
  topUpId,
  reference,
  accountId,
  amount,
}: IncidentState): Proposal | undefined {
  if (kind === 'chargeback_won' && accountId && topUpId && reference)
    return { to: 'give_back', accountId, topUpId, reference };
  if (kind === 'unrecovered_loss' && accountId && amount) return { to: 'claim', accountId, amount };
  return undefined;
}

export const incidentActions = (incident: IncidentState): string[] =>
  incidentLifeCycle
    .actionsFor('staff', incident.status)
    .filter((action) => action !== 'book' || proposalOf(incident));

export const unreachableMoney = ({ holder, amount, key }: Credit): Finding => ({
  kind: 'unreachable_money',
  provider: 'platform',
  ...holder,
  amount,
  detail: `${amount.toString()} is in the wallet of a deleted account`,
  detailZh: `已注销账号的钱包中还有 ${amount.toString()}`,
  about: `${holder.role}:${key}`,
});

/** Something about money that finance has to look at. */
export class Incident extends Aggregate<IncidentState, IncidentEvent> {
  static raise(finding: Finding, now: Date): Incident {
    const { about: _about, ...particulars } = finding;
    const incident = new Incident({
      topUpId: null,
      withdrawalId: null,
      accountId: null,
      role: null,
      amount: null,
      reference: null,
      detailZh: null,
      ...particulars,
      id: newId(),
      key: keyOf(finding),
      status: 'open',
      note: null,
      createdAt: now,
    });
    incident.record({ type: 'Raised' });
    return incident;
  }

  static restore(state: IncidentState): Incident {
    return new Incident(state);
  }

  proposal(): Proposal {
    const proposal = proposalOf(this.state);
    if (!proposal) throw NothingToBook();
    return proposal;
  }

  resolve(note: string): void {
    incidentLifeCycle.assertAllows(this.state.status, 'resolve');
    this.change({ status: 'resolved', note });
    this.record({ type: 'Resolved', note });
  }

  /** Finance has nothing left to do about an unclear payout that has ended. */
  notePayoutEnded(): void {
    if (this.state.kind !== 'payout_unclear' || this.state.status !== 'open') return;
    this.change({ status: 'resolved' });
    this.record({ type: 'Resolved', note: null });
  }

  /** Resolves it, in the transaction that posts its proposal. */
  book(note: string): void {
    incidentLifeCycle.assertAllows(this.state.status, 'book');
    this.change({ status: 'resolved', note });
    this.record({ type: 'Resolved', note });
  }
}

export interface IncidentRepository extends Repository<Incident, IncidentId> {
  addIfAbsent(incident: Incident): Promise<void>;
  /** The findings that have no incident yet, open or resolved. */
  withoutRaised(findings: readonly Finding[]): Promise<Finding[]>;
  findOpenIdsAbout(withdrawalId: WithdrawalId): Promise<IncidentId[]>;
}
