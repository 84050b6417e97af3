import type { AccountId, Id } from './ids';
import { refusal } from './refusal';

export type ImageId = Id<'image'>;

export const imagePurposes = [
  'avatar',
  'store_photo',
  'licence',
  'evidence',
  'logo',
  'reference',
] as const;
export type ImagePurpose = (typeof imagePurposes)[number];

export const UnknownImage = refusal('unknown_image', 'invalid', (purpose: ImagePurpose) => ({
  en: `An image is not one that you uploaded with the purpose "${purpose}".`,
  zh: `有图片不是你以“${purpose}”用途上传的。`,
}));

/** A gateway port that several contexts need in the same words. */
export interface Uploads {
  /** Refuses an image of someone else's, so that attaching one is no way to get to see it. */
  assertUploaded(
    by: AccountId,
    purpose: ImagePurpose,
    ids: readonly (ImageId | null | undefined)[],
  ): Promise<void>;
  /** The same for every upload of one picture. */
  digestOf(id: ImageId): Promise<string>;
}

/** What someone puts forward for staff to judge. */
export interface Evidence {
  readonly text: string;
  readonly imageIds: readonly ImageId[];
}
