import type { AccountId } from './ids';
import type { Wording } from './language';

/** Something about a record that deserves a second look. It proves nothing, and only staff see it. */
export interface Signal {
  readonly code: string;
  readonly detail: Wording;
}

export const signal = (code: string, en: string, zh: string): Signal => ({
  code,
  detail: { en, zh },
});

/** The signals that were raised, of those that might have been. */
export const raised = (...candidates: (Signal | false | null | undefined)[]): Signal[] =>
  candidates.flatMap((it) => it || []);

export const returnedPerson = (formerIds: readonly AccountId[]): Signal | false =>
  formerIds.length > 0 &&
  signal(
    'returned_person',
    'An earlier account had this phone or profile.',
    '此前有其他账号使用过同一手机号或主页。',
  );
