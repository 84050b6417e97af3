import type { Viewer } from '@tandian/kernel';
import { assertMayDecide, isBoundByHolds, release } from '../domain/hold';
import type { ReviewPorts } from './ports';

/**
 * Makes another context's decision subject to holds. It is then refused while a colleague has the
 * record that `idOf` finds in its command, and lets go of that record once it is made.
 */
export const respectHolds =
  ({ holds, clock }: Pick<ReviewPorts, 'holds' | 'clock'>) =>
  <Command extends { by: Viewer }, Result>(
    decide: (command: Command) => Promise<Result>,
    idOf: (command: NoInfer<Command>) => string,
  ) =>
  async (command: Command): Promise<Result> => {
    const { by } = command;
    if (!isBoundByHolds(by)) return decide(command);
    const [hold] = await holds.findAll([idOf(command)]);
    assertMayDecide(hold, by, clock.now());
    const result = await decide(command);
    if (hold) await holds.update(hold.itemId, (current) => release(current, by));
    return result;
  };
