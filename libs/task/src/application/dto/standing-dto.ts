import { values } from '@tandian/contracts';
import type { Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { creditReasons } from '../../domain/standing/credit-history';
import type { StandingRepository, StandingState } from '../../domain/standing/standing';
import { averageOf } from '../../domain/task/rating';
import type { Blocks } from '../gateways/blocks';
import type { Influencer } from '../gateways/influencers';

export const averageRatingDto = z
  .object({ average: z.number().nullable(), count: z.int() })
  .meta({ id: 'AverageRating' });

export const toAverageRating = (
  total: number,
  count: number,
): z.output<typeof averageRatingDto> => ({
  average: averageOf(total, count),
  count,
});

const reputation = { credit: z.int(), completedTasks: z.int(), rating: averageRatingDto };

export const standingDto = z
  .object({ ...reputation, runningTasks: z.int(), recoversAt: values.instant.nullable() })
  .meta({ id: 'Standing' });
export type StandingDto = z.output<typeof standingDto>;

export const toStandingDto = ({
  credit,
  completedTasks,
  runningTasks,
  recoversAt,
  ratingTotal,
  ratings,
}: StandingState): StandingDto => ({
  credit,
  completedTasks,
  runningTasks,
  recoversAt,
  rating: toAverageRating(ratingTotal, ratings),
});

export const creditChangeDto = z
  .object({
    id: values.idOf('credit change'),
    influencerId: values.accountId,
    reason: z.enum(creditReasons),
    points: z.int().describe('What the credit moved by.'),
    rulePoints: z.int().describe('What the rule says, which near 0 and the maximum is more.'),
    creditAfter: z.int(),
    taskId: values.taskId.nullable(),
    reversesId: values.idOf('credit change').nullable(),
    note: z.string().nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'CreditChange' });
export type CreditChangeDto = z.output<typeof creditChangeDto>;

export const influencerDto = z
  .object({
    id: values.accountId,
    nickname: z.string().nullable(),
    avatarId: values.imageId.nullable(),
    city: z.string().nullable(),
    interests: z.array(values.category),
    channels: z.array(
      z.object({
        platform: values.platform,
        followers: z.int(),
        profileUrl: z.string(),
        ownershipProven: z.boolean(),
      }),
    ),
    ...reputation,
    blocked: z.boolean().describe('By the caller.'),
  })
  .meta({ id: 'Influencer' });
export type InfluencerDto = z.output<typeof influencerDto>;

export interface InfluencerViewPorts {
  readonly standings: StandingRepository;
  readonly blocks: Blocks;
}

/** Looks up these influencers' reputations, once, and answers with a way to show each. */
export async function influencerView(
  { standings, blocks }: InfluencerViewPorts,
  influencers: readonly Influencer[],
  by: Viewer,
): Promise<(influencer: Influencer) => InfluencerDto> {
  const ids = influencers.map(({ id }) => id);
  const [standingOf, blocked] = await Promise.all([
    standings.findMany(ids),
    blocks.findBlockedAmong(by.accountId, ids),
  ]);
  return ({ id, nickname, avatarId, city, interests, channels }) => {
    const { credit, completedTasks, rating } = toStandingDto(standingOf(id));
    return {
      id,
      nickname,
      avatarId,
      city,
      interests,
      channels: channels.map(({ platform, followers, profileUrl, ownershipProven }) => ({
        platform,
        followers,
        profileUrl,
        ownershipProven,
      })),
      credit,
      completedTasks,
      rating,
      blocked: blocked.includes(id),
    };
  };
}
