import type { ContentPlatform } from '@tandian/kernel';
import { ContentLink } from './content-link';
import { findUrls } from './find-urls';

/** Where a post's address names its author, in the same form as the profile's address does. */
const authorInPath: Partial<Record<ContentPlatform, RegExp>> = {
  tiktok: /^\/@([\w.]+)\//,
  instagram: /^\/([\w.]+)\/(?:p|reels?|tv)\//,
  weibo: /^\/(\d{5,12})\/\w/,
  xiaohongshu: /^\/user\/profile\/(\w+)\/\w/,
};

/** One person can have a number and a name there, which cannot be matched to each other. */
const formOf = (target: string): string =>
  /^(room:|n\/|c\/|user\/|@|ms4w)/i.exec(target)?.[0].toLowerCase() ??
  (/^\d+$/.test(target) ? 'number' : 'name');

/** The id of an author other than this profile's, in the post's address or in a profile link that was pasted with it. */
export function otherAuthorInLinks(
  post: ContentLink,
  pasted: string,
  profileUrl: string,
): string | undefined {
  const profile = ContentLink.at(new URL(profileUrl));
  if (profile?.kind !== 'profile') return undefined;
  const inAddress =
    post.kind === 'post' && authorInPath[post.platform]?.exec(new URL(post.url).pathname)?.[1];
  const beside = findUrls(pasted)
    .flatMap((url) => ContentLink.at(url) ?? [])
    .filter(
      ({ kind, platform, key }) =>
        kind === 'profile' && platform === post.platform && key !== post.key,
    )
    .map(({ target }) => target);
  const comparable = (inAddress ? [inAddress] : beside).filter(
    (it) => formOf(it) === formOf(profile.target),
  );
  const isOwn = comparable.some((it) => it.toLowerCase() === profile.target.toLowerCase());
  return isOwn ? undefined : comparable[0];
}

/** How the Share buttons of Douyin and Xiaohongshu name the author. */
const NAME_IN_SHARE_TEXT = [
  /【([^【】]{1,40})的(?:图文)?作品】/,
  /(?:^|\s)(\S{1,40})发布了一篇小红书笔记/,
  / - ([^|【】]{1,40}) \| 小红书/,
];

export const authorNameIn = (pasted: string): string | undefined =>
  NAME_IN_SHARE_TEXT.map((pattern) => pattern.exec(pasted)?.[1]).find(Boolean);

const lettersOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** People add emoji and a word or two to their name from one platform to the next. */
export const isSameName = (a: string, b: string): boolean =>
  lettersOf(a).includes(lettersOf(b)) || lettersOf(b).includes(lettersOf(a));
