import type { AccountId } from '@tandian/kernel';
import type { Claimant } from '../../domain/allocation/eligibility';
import type { TaskPorts } from '../ports';
import { type CreditPorts, inheritRecord } from '../reactions/keep-credit';

export type ClaimantPorts = CreditPorts & Pick<TaskPorts, 'influencers' | 'stores' | 'blocks'>;

/** Gathered before any row is locked, since a gateway may one day be a network call. */
export async function describeClaimant(ports: ClaimantPorts, id: AccountId): Promise<Claimant> {
  const [influencer, workplaces, blockedBy] = await Promise.all([
    ports.influencers.get(id),
    ports.stores.findWorkplaces(id),
    ports.blocks.findBlockersOf(id),
  ]);
  if (influencer.formerIds.length === 0) return { workplaces, blockedBy, ...influencer };

  // Someone who has come back must not be quicker than the news of it.
  const { inheritedFrom } = (await ports.standings.findMany([id]))(id);
  for (const formerId of influencer.formerIds)
    if (!inheritedFrom.includes(formerId)) await inheritRecord(ports)({ accountId: id, formerId });
  return { workplaces, blockedBy: await ports.blocks.findBlockersOf(id), ...influencer };
}
