import type { Coordinates } from '@tandian/kernel';

export const locationSources = ['pin', 'view_centre', 'numbers'] as const;

/** What a pasted text says of a place. */
export interface LocationReading {
  readonly location: Coordinates;
  /** The centre of a map's view is only near the place that was looked at. */
  readonly source: (typeof locationSources)[number];
  /** The text does not say which coordinate system it is in. */
  readonly isSystemAssumed: boolean;
}
