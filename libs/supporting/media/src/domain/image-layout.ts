const LONGEST_SIDE = 2560;
/** Below this, the text of a phone's screen can no longer be read. */
const LEGIBLE_SIDE = 720;
/** WebP holds no more. */
const MAX_SIDE = 16_383;
/** This bounds the memory that one image takes. */
const MAX_COLUMNS = 2;

interface Dimensions {
  readonly width: number;
  readonly height: number;
}

interface Layout {
  /** Of the image once it is scaled, before it is cut. */
  readonly longestSide: number;
  /** How many pieces of it stand side by side. */
  readonly columns: number;
}

/** How an upright image is kept. A long one stays legible, and one that is too tall for a file is cut into columns. */
export function layoutOf({ width, height }: Dimensions): Layout {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const legible = Math.round(long * Math.min(1, LEGIBLE_SIDE / short));
  const limit = height > width ? MAX_SIDE * MAX_COLUMNS : MAX_SIDE;
  const longestSide = Math.min(Math.max(LONGEST_SIDE, legible), limit);
  return { longestSide, columns: Math.ceil(longestSide / MAX_SIDE) };
}
