export const documentKinds = ['terms', 'privacy'] as const;
export type DocumentKind = (typeof documentKinds)[number];

export const documentLimits = { text: { min: 1, max: 30_000 } };

/** The latest version of a document. It has no text before the first, or once it is withdrawn. */
export interface LatestDocument {
  readonly version: number;
  readonly text: string | null;
}

export const versionInForce = ({ version, text }: LatestDocument): number | null =>
  text === null ? null : version;
