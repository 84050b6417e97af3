import { type AccountId, Aggregate, type Repository } from '@tandian/kernel';
import type { WalletRules } from '../wallet-rules';

export interface FormerHolderState {
  readonly id: AccountId;
  /** The payee's name, for the income report. */
  readonly name: string | null;
  readonly nameKeptUntil: Date | null;
  /** The account with which the same person came back. */
  readonly successorId: AccountId | null;
}

/** What the books must still know of a deleted account. */
export class FormerHolder extends Aggregate<FormerHolderState> {
  static of(id: AccountId): FormerHolder {
    return new FormerHolder({ id, name: null, nameKeptUntil: null, successorId: null });
  }

  static restore(state: FormerHolderState): FormerHolder {
    return new FormerHolder(state);
  }

  keepNameForTaxRecords(name: string, { taxRecordYears }: WalletRules, now: Date): void {
    const nameKeptUntil = new Date(now);
    nameKeptUntil.setUTCFullYear(now.getUTCFullYear() + taxRecordYears);
    this.change({ name, nameKeptUntil });
  }

  forgetNameIfDue(now: Date): void {
    const { nameKeptUntil } = this.state;
    if (nameKeptUntil && nameKeptUntil <= now) this.change({ name: null, nameKeptUntil: null });
  }

  returnAs(successorId: AccountId): void {
    this.change({ successorId });
  }
}

export interface FormerHolderRepository extends Repository<FormerHolder, AccountId> {
  find(id: AccountId): Promise<FormerHolder | undefined>;
  updateOrStart(blank: FormerHolder, decide: (holder: FormerHolder) => void): Promise<FormerHolder>;
}
