import type { AccountId } from '@tandian/kernel';
import type { ReviewPorts } from './ports';

export interface ReleaseItemCommand {
  id: string;
  reviewerId: AccountId;
}

export const releaseItem =
  ({ holds }: Pick<ReviewPorts, 'holds'>) =>
  ({ id, reviewerId }: ReleaseItemCommand): Promise<void> =>
    holds.release(id, reviewerId);
