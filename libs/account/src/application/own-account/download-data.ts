import type { Viewer } from '@tandian/kernel';
import type { z } from 'zod';
import type { accountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

/** A `PersonalData` with lists that are read only as they are walked, since they can be of any length. */
interface LazyPersonalData {
  readonly account: z.output<typeof accountDto>;
  readonly records: Record<string, unknown[] | AsyncIterable<unknown>>;
}

export const downloadData =
  ({ queries, otherContexts }: Pick<AccountPorts, 'queries' | 'otherContexts'>) =>
  async ({ by }: { by: Viewer }): Promise<LazyPersonalData> => ({
    account: await queries.getAccount(by),
    records: await otherContexts.collectRecords(by.accountId),
  });
