import { type AccountId, type ImagePurpose, personOf, refusal, type Viewer } from '@tandian/kernel';

interface Image {
  readonly ownerId: AccountId;
  readonly purpose: ImagePurpose;
}

export const isPublic = ({ purpose }: Image): boolean =>
  ['avatar', 'store_photo', 'logo', 'reference'].includes(purpose);

/** What a member uploads is the business's, and stays when they go. An avatar is always the person's own. */
export const ownerOfUpload = (by: Viewer, purpose: ImagePurpose): AccountId =>
  purpose === 'avatar' ? personOf(by) : by.accountId;

export const isVisibleTo = (by: Viewer | undefined, image: Image): boolean =>
  isPublic(image) || by?.party === 'staff' || by?.accountId === image.ownerId;

/** A store's photos show a place, which may have a new owner by now, and a logo is the marketplace's. All others are personal. */
export const outlivesItsOwner = ({ purpose }: Image): boolean =>
  purpose === 'store_photo' || purpose === 'logo';

export const NotAnImage = refusal('not_an_image', 'invalid', () => ({
  en: 'The file is not a whole JPEG, PNG or WebP image.',
  zh: '文件不是完整的 JPEG、PNG 或 WebP 图片。',
}));

export const HeicNotSupported = refusal('heic_not_supported', 'invalid', () => ({
  en: 'HEIC photos cannot be read. Export this one as JPEG, or on an iPhone choose Settings > Camera > Formats > Most Compatible.',
  zh: '暂不支持 HEIC 照片。请导出为 JPEG，或在 iPhone 的“设置 > 相机 > 格式”中选择“兼容性最佳”。',
}));

export const TooManyPixels = refusal('too_many_pixels', 'too_large', (megapixels: number) => ({
  en: `The image has more than ${megapixels} megapixels.`,
  zh: `图片超过 ${megapixels} 百万像素。`,
}));
