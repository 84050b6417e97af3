import { type AccountId, byId, found, mapPage, type Page, type Viewer } from '@tandian/kernel';
import { offerSubject } from '../domain/offer/offer';
import type { TaskState } from '../domain/task/task-state';
import { type InfluencerDto, influencerView, type InfluencerViewPorts } from './dto/standing-dto';
import { type TaskDto, toTaskDto } from './dto/task-dto';
import type { TaskPorts } from './ports';

/** Shows tasks with their offer and their influencer, looking each up once for a whole page. */
export interface TaskViews {
  one(task: TaskState, viewer: Viewer): Promise<TaskDto>;
  page(tasks: Page<TaskState>, viewer: Viewer): Promise<Page<TaskDto>>;
}

export function taskViews(
  ports: InfluencerViewPorts & Pick<TaskPorts, 'offers' | 'influencers' | 'clock'>,
): TaskViews {
  async function describeInfluencers(
    tasks: readonly TaskState[],
    viewer: Viewer,
  ): Promise<Map<AccountId, InfluencerDto>> {
    if (viewer.party === 'influencer') return new Map();
    const influencers = await ports.influencers.findMany(tasks.map((task) => task.influencerId));
    return byId(influencers.map(await influencerView(ports, influencers, viewer)));
  }

  async function view(
    tasks: readonly TaskState[],
    viewer: Viewer,
  ): Promise<(task: TaskState) => TaskDto> {
    const [offers, influencers] = await Promise.all([
      ports.offers.findStates(tasks.map(({ offerId }) => offerId)).then(byId),
      describeInfluencers(tasks, viewer),
    ]);
    return (task) =>
      toTaskDto(
        task,
        found(offers.get(task.offerId), offerSubject),
        influencers.get(task.influencerId) ?? null,
        viewer,
        ports.clock.now(),
      );
  }

  return {
    one: async (task, viewer) => (await view([task], viewer))(task),
    page: async (tasks, viewer) => mapPage(tasks, await view(tasks.data, viewer)),
  };
}
