import { assertWithin } from '@tandian/kernel';

/** What one side of a completed task thinks of the other. */
export class Rating {
  static readonly limits = { stars: { min: 1, max: 5 }, comment: { min: 0, max: 1000 } };

  private constructor(
    readonly stars: number,
    readonly comment: string | null,
  ) {}

  static of(given: { stars: number; comment: string | null }): Rating {
    assertWithin(Rating.limits, given);
    return new Rating(given.stars, given.comment);
  }

  withoutComment(): Rating {
    return new Rating(this.stars, null);
  }
}

/** To one decimal, as it is shown. */
export const averageOf = (total: number, count: number): number | null =>
  count > 0 ? Math.round((total / count) * 10) / 10 : null;
