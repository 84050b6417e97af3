import {
  type AccountId,
  byId,
  type Clock,
  found,
  mapPage,
  type Page,
  type Viewer,
} from '@tandian/kernel';
import { type OfferRepository, offerSubject } from '../domain/offer/offer';
import type { TaskState } from '../domain/task/task-state';
import { type InfluencerDto, influencerView, type InfluencerViewPorts } from './dto/standing-dto';
import { type TaskDto, toTaskDto } from './dto/task-dto';
import type { Influencers } from './gateways/influencers';

/** Shows tasks with their offer and their influencer, looking each up once for a whole page. */
export interface TaskViews {
  one(task: TaskState, by: Viewer): Promise<TaskDto>;
  page(tasks: Page<TaskState>, by: Viewer): Promise<Page<TaskDto>>;
}

export function taskViews(
  ports: InfluencerViewPorts & { offers: OfferRepository; influencers: Influencers; clock: Clock },
): TaskViews {
  async function describeInfluencers(
    tasks: readonly TaskState[],
    by: Viewer,
  ): Promise<Map<AccountId, InfluencerDto>> {
    if (by.party === 'influencer') return new Map();
    const influencers = await ports.influencers.findMany(tasks.map((task) => task.influencerId));
    return byId(influencers.map(await influencerView(ports, influencers, by)));
  }

  async function view(
    tasks: readonly TaskState[],
    by: Viewer,
  ): Promise<(task: TaskState) => TaskDto> {
    const [offers, influencers] = await Promise.all([
      ports.offers.findStates(tasks.map(({ offerId }) => offerId)).then(byId),
      describeInfluencers(tasks, by),
    ]);
    return (task) =>
      toTaskDto(
        task,
        found(offers.get(task.offerId), offerSubject),
        influencers.get(task.influencerId) ?? null,
        by,
        ports.clock.now(),
      );
  }

  return {
    one: async (task, by) => (await view([task], by))(task),
    page: async (tasks, by) => mapPage(tasks, await view(tasks.data, by)),
  };
}
