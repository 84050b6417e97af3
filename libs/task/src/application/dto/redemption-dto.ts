import { values } from '@tandian/contracts';
import { byId, found, type Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { offerSubject } from '../../domain/offer/offer';
import {
  redemptionActions,
  type RedemptionState,
  redemptionStatuses,
} from '../../domain/redemption/redemption';
import type { TaskPorts } from '../ports';

export const redemptionDto = z
  .object({
    id: values.idOf('redemption'),
    status: z.enum(redemptionStatuses),
    taskId: values.taskId,
    orderId: values.orderId,
    storeName: z.string().describe('The store that the influencer visited.'),
    nickname: z.string().nullable().describe("The influencer's."),
    customerOffer: z.string().nullable().describe('What the customer is owed.'),
    bill: values.money,
    enteredAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Redemption' });
export type RedemptionDto = z.output<typeof redemptionDto>;

export const tillDto = z.object({ takesCodes: z.boolean() }).meta({ id: 'Till' });
export type TillDto = z.output<typeof tillDto>;

export type RedemptionViewPorts = Pick<TaskPorts, 'offers' | 'influencers' | 'clock'>;

/** Looks up these redemptions' offers and influencers, once, and answers with a way to show each. */
export async function redemptionView(
  { offers, influencers, clock }: RedemptionViewPorts,
  redemptions: readonly RedemptionState[],
  by: Viewer,
): Promise<(redemption: RedemptionState) => RedemptionDto> {
  const [known, people] = await Promise.all([
    offers.findStates(redemptions.map(({ orderId }) => orderId)).then(byId),
    influencers.findMany(redemptions.map(({ influencerId }) => influencerId)).then(byId),
  ]);
  return (redemption) => {
    const { id, status, taskId, orderId, influencerId, bill, enteredAt } = redemption;
    const { venue, terms } = found(known.get(orderId), offerSubject);
    return {
      id,
      status,
      taskId,
      orderId,
      storeName: venue.name,
      nickname: people.get(influencerId)?.nickname ?? null,
      customerOffer: terms.customerOffer,
      bill,
      enteredAt,
      actions: redemptionActions(redemption, by, clock.now()),
    };
  };
}
