import { mapPage, type Page, type PageRequest } from '@tandian/kernel';
import type { TimelineEntryDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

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
