import { type ChannelId, refusal } from '@tandian/kernel';

export interface Proof {
  /** The reviewer has found the code on the profile. */
  readonly seen: boolean;
  readonly required: boolean;
}

export const ProofRequired = refusal('proof_required', 'conflict', () => ({
  en: "This channel can be approved only once you have seen its code in the profile's bio.",
  zh: '须在主页简介中看到归属码后，才能通过该达人账号。',
  field: 'ownershipProven',
}));

/** Only the profile's owner can put it in the bio, so it need be no secret. It is the random end of the id. */
export const proofCodeOf = (id: ChannelId): string => `TD${id.slice(-8).toUpperCase()}`;
