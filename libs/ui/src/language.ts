import { type Language, languages } from '@tandian/kernel';

const CHOICE = 'tandian.language';

function chooseLanguage(): Language {
  const known = (tag: string | null): Language | undefined =>
    languages.find((it) => tag?.toLowerCase().startsWith(it));
  const linked = known(new URLSearchParams(location.search).get('lang'));
  if (linked) localStorage.setItem(CHOICE, linked);
  return [localStorage.getItem(CHOICE), ...navigator.languages].map(known).find(Boolean) ?? 'en';
}

/** Fixed for the life of the page, so words can be constants. A switch reloads the page. */
export const language = chooseLanguage();

export const locale = language === 'zh' ? 'zh-CN' : 'en-GB';

/** Both wordings stand where they are used, so a missing translation is a compile error. */
export const t = (en: string, zh: string): string => ({ en, zh })[language];

export function switchLanguage(to: Language): void {
  localStorage.setItem(CHOICE, to);
  const url = new URL(location.href);
  url.searchParams.delete('lang');
  history.replaceState(history.state, '', url);
  location.reload();
}
