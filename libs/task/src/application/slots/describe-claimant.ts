import type { AccountId } from '@tandian/kernel';
import type { Claimant } from '../../domain/allocation/eligibility';
import type { TaskPorts } from '../ports';

export type ClaimantPorts = Pick<TaskPorts, 'influencers' | 'stores' | 'blocks'>;

/** Gathered before any row is locked, since a gateway may one day be a network call. */
export async function describeClaimant(
  { influencers, stores, blocks }: ClaimantPorts,
  id: AccountId,
): Promise<Claimant> {
  const [influencer, workplaces, blockedBy] = await Promise.all([
    influencers.get(id),
    stores.findWorkplaces(id),
    blocks.findBlockersOf(id),
  ]);
  return { workplaces, blockedBy, ...influencer };
}
