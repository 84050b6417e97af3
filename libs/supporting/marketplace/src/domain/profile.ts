import { assertWithin, type ImageId } from '@tandian/kernel';
import { parseColour } from './colour';

/** How the marketplace presents itself. Whatever is null is Tandian's own, or is not shown. */
export interface Profile {
  readonly name: string | null;
  readonly logoId: ImageId | null;
  readonly colour: string | null;
  readonly supportContact: string | null;
  /** The ICP filing that a site in mainland China must show. */
  readonly filingNumber: string | null;
}

export const blankProfile: Profile = {
  name: null,
  logoId: null,
  colour: null,
  supportContact: null,
  filingNumber: null,
};

export const profileLimits = {
  name: { min: 1, max: 30 },
  supportContact: { min: 1, max: 200 },
  filingNumber: { min: 1, max: 60 },
};

export function withChanges(profile: Profile, changes: Partial<Profile>): Profile {
  const changed = { ...profile, ...changes };
  assertWithin(profileLimits, changed);
  return typeof changes.colour === 'string'
    ? { ...changed, colour: parseColour(changes.colour) }
    : changed;
}
