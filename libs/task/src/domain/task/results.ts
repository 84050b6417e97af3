import { assertWithin } from '@tandian/kernel';

export type Figures = Readonly<Record<'views' | 'likes' | 'comments' | 'shares', number>>;

/** How a post has done so far, as its influencer reports it. */
export class Results {
  static readonly limitsOfEach = { min: 0, max: 2_000_000_000 };

  private constructor(readonly figures: Figures) {}

  static of({ views, likes, comments, shares }: Figures): Results {
    const [figures, each] = [{ views, likes, comments, shares }, Results.limitsOfEach];
    assertWithin({ views: each, likes: each, comments: each, shares: each }, figures);
    return new Results(figures);
  }

  /** A figure that was corrected downwards gives a negative change. */
  changeSince(earlier: Results | null): Figures {
    const change = (name: keyof Figures): number =>
      this.figures[name] - (earlier?.figures[name] ?? 0);
    return {
      views: change('views'),
      likes: change('likes'),
      comments: change('comments'),
      shares: change('shares'),
    };
  }
}
