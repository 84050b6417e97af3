import { mapPage, type Page, type PageRequest } from '@tandian/kernel';
import type { ReviewPorts } from './ports';
import type { TimelineEntryDto } from './review-dto';

export const getTimeline =
  ({ historyOf, namesOf }: Pick<ReviewPorts, 'historyOf' | 'namesOf'>) =>
  async ({
    recordId,
    ...request
  }: PageRequest & { recordId: string }): Promise<Page<TimelineEntryDto>> => {
    const page = await historyOf(recordId, request);
    const nameOf = await namesOf(page.data.flatMap(({ actor }) => actor?.id ?? []));
    return mapPage(page, ({ actor, ...entry }) => ({
      ...entry,
      actor: actor && { ...actor, name: nameOf(actor.id) },
    }));
  };
