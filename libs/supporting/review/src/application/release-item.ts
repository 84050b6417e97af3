import type { Viewer } from '@tandian/kernel';
import { release } from '../domain/hold';
import type { ReviewPorts } from './ports';

export interface ReleaseItemCommand {
  id: string;
  by: Viewer;
}

export const releaseItem =
  ({ holds }: Pick<ReviewPorts, 'holds'>) =>
  async ({ id, by }: ReleaseItemCommand): Promise<void> => {
    await holds.update(id, (current) => release(current, by));
  };
