import type { Aggregate, DomainEvent } from '@tandian/kernel';
import { type AggregateMapping, SqlRepository, type Storage } from '@tandian/repositories';
import type { Ledger } from '../../domain/ledger/ledger';
import type { Posting } from '../../domain/ledger/posting';
import type { WalletDatabase } from './wallet-database';

type Booked = Aggregate<{ readonly id: string }, DomainEvent & { posting?: Posting }>;

/** The repository of an aggregate whose changes move money: each commits with its postings, or neither. */
export class SqlBookedRepository<
  Root extends Booked,
  Row extends { id: string },
> extends SqlRepository<Root, Row, WalletDatabase> {
  constructor(
    storage: Storage<WalletDatabase>,
    private readonly ledger: Ledger,
    mapping: AggregateMapping<Root, Row>,
  ) {
    super(storage, mapping);
  }

  protected override async saveChildren(_root: Root, events: Root['events']): Promise<void> {
    for (const { posting } of events) {
      if (posting) await this.ledger.post(posting);
    }
  }
}
