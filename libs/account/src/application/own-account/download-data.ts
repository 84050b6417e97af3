import type { Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { accountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export const personalDataDto = z
  .object({ account: accountDto, records: z.record(z.string(), z.array(z.unknown())) })
  .meta({ id: 'PersonalData' });

export const downloadData =
  ({ queries, otherContexts }: Pick<AccountPorts, 'queries' | 'otherContexts'>) =>
  async ({ by }: { by: Viewer }): Promise<z.output<typeof personalDataDto>> => ({
    account: await queries.getAccount(by),
    records: await otherContexts.collectRecords(by.accountId),
  });
