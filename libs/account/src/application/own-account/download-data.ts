import type { Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { accountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export const personalDataDto = z
  .object({ account: accountDto, records: z.record(z.string(), z.array(z.unknown())) })
  .meta({ id: 'PersonalData' });

/** The same with lists that are read only as they are walked, since they can be of any length. */
interface PersonalData {
  readonly account: z.output<typeof accountDto>;
  readonly records: Record<string, unknown[] | AsyncIterable<unknown>>;
}

export const downloadData =
  ({ queries, otherContexts }: Pick<AccountPorts, 'queries' | 'otherContexts'>) =>
  async ({ by }: { by: Viewer }): Promise<PersonalData> => ({
    account: await queries.getAccount(by),
    records: await otherContexts.collectRecords(by.accountId),
  });
