import { mapPage, type Page, type PageRequest, type Viewer } from '@tandian/kernel';
import type { ActivityDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

/** A merchant's part of a timeline. It has nothing of staff, of influencers, or of a store's earlier owner. */
export const listActivity =
  ({ activityOf, namesOf }: Pick<ReviewPorts, 'activityOf' | 'namesOf'>) =>
  async ({
    by,
    recordId,
    ...request
  }: PageRequest & { by: Viewer; recordId: string }): Promise<Page<ActivityDto>> => {
    const page = await activityOf(recordId, by.accountId, request);
    const nameOf = await namesOf(page.data.map(({ actorId }) => actorId));
    return mapPage(page, ({ actorId, ...entry }) => ({
      ...entry,
      actor: { id: actorId, name: nameOf(actorId) },
    }));
  };
