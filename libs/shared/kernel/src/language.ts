export const languages = ['en', 'zh'] as const;
export type Language = (typeof languages)[number];

/** One sentence in every language, so that a missing translation is a compile error. */
export type Wording = Readonly<Record<Language, string>>;
