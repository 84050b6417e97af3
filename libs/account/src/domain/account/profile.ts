import type { Category, ImageId, Language } from '@tandian/kernel';

export const genders = ['female', 'male', 'other'] as const;

export interface Profile {
  readonly nickname: string | null;
  readonly avatarId: ImageId | null;
  readonly gender: (typeof genders)[number] | null;
  readonly country: string | null;
  readonly province: string | null;
  readonly city: string | null;
  readonly interests: readonly Category[];
  readonly language: Language | null;
}

export const emptyProfile: Profile = {
  nickname: null,
  avatarId: null,
  gender: null,
  country: null,
  province: null,
  city: null,
  interests: [],
  language: null,
};
