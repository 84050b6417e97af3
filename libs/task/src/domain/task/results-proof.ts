import { type ImageId, refusal } from '@tandian/kernel';
import type { Results } from './results';
import type { Effect } from './task-events';
import type { ResultsProof } from './task-state';

export const ProofChanged = refusal('proof_changed', 'conflict', () => ({
  en: 'The influencer has sent newer figures. Look at those.',
  zh: '达人已提交更新的数据，请重新查看。',
}));

/** Figures that come without a screenshot leave the last proof, and what staff made of it, as they are. */
export const afterShowing = (results: Results, imageIds: readonly ImageId[], now: Date): Effect =>
  imageIds.length === 0
    ? {}
    : {
        changes: {
          resultsProof: { status: 'submitted', results, imageIds, submittedAt: now, note: null },
        },
        event: { type: 'ResultsShown' },
      };

export interface ProofVerdict {
  readonly confirmed: boolean;
  readonly note: string | null;
  /** When the proof that the reviewer looked at was submitted. */
  readonly submittedAt: Date;
}

/** Staff vouch only for what they saw, so figures that were swapped under them are refused. */
export function afterChecking(
  proof: ResultsProof | null,
  { confirmed, note, submittedAt }: ProofVerdict,
): Effect {
  if (proof?.submittedAt.getTime() !== submittedAt.getTime()) throw ProofChanged();
  return {
    changes: {
      resultsProof: { ...proof, status: confirmed ? 'confirmed' : 'dismissed', note },
      ...(confirmed && { checkedResults: proof.results }),
    },
    event: {
      type: confirmed ? 'ResultsConfirmed' : 'ResultsDismissed',
      waitingSince: submittedAt,
      note,
    },
  };
}
