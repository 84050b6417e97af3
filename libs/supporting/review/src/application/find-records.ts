import type { RecordKind } from '@tandian/contracts';
import { type AccountId, type Page, parseRecordNumber, recordNumber } from '@tandian/kernel';
import type { FoundRecordDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

export interface FindRecordsQuery {
  /** A phone, a name or a record number. */
  q: string;
  /** Those that the person who asks may see. */
  kinds: readonly RecordKind[];
}

const MAX_OF_A_KIND = 10;

/** Finds the accounts first, so that a phone or a nickname also finds what belongs to them. */
export const findRecords =
  ({ finders, namesOf }: ReviewPorts) =>
  async ({ q, kinds }: FindRecordsQuery): Promise<Page<FoundRecordDto>> => {
    const search = { words: q, number: parseRecordNumber(q), limit: MAX_OF_A_KIND };
    const accounts = await finders.account({ ...search, accountIds: [] });
    const accountIds = accounts.map(({ id }) => id as AccountId);

    const records: Omit<FoundRecordDto, 'accountName'>[] = [];
    for (const kind of kinds) {
      const found = kind === 'account' ? accounts : await finders[kind]({ ...search, accountIds });
      records.push(...found.map((it) => ({ kind, number: recordNumber(it.id), ...it })));
    }
    const nameOf = await namesOf([...new Set(records.flatMap((it) => it.accountId ?? []))]);
    return {
      data: records.map((it) => ({ ...it, accountName: it.accountId && nameOf(it.accountId) })),
      nextCursor: null,
    };
  };
