import type { AccountId } from '@tandian/kernel';
import { assertMayDecide } from '../domain/hold';
import type { ReviewPorts } from './ports';

/** Runs another context's decision, unless a colleague has taken the item, and then lets go of it. */
export const decideItem =
  ({ holds, clock }: Pick<ReviewPorts, 'holds' | 'clock'>) =>
  async <Result>(
    id: string,
    reviewerId: AccountId,
    decide: () => Promise<Result>,
  ): Promise<Result> => {
    const [hold] = await holds.findRunning([id], clock.now());
    assertMayDecide(hold, reviewerId);
    const result = await decide();
    if (hold) await holds.release(id, reviewerId);
    return result;
  };
