import { type ContentPlatform, platformNames, refusal } from '@tandian/kernel';
import { findUrls } from './find-urls';
import { type LinkKind, siteOf } from './link-rules';
import { canonicalTarget, timeInPostId } from './post-ids';

export const NoLink = refusal('no_link', 'invalid', (field: string) => ({
  en: 'The text has no link to a supported platform. In the app, tap Share, then Copy link, and paste all of it.',
  zh: '未找到受支持平台的链接。请在应用中点击“分享”“复制链接”，再完整粘贴。',
  field,
}));

export const UnrecognisedLink = refusal(
  'unrecognised_link',
  'invalid',
  (platform: ContentPlatform, field: string) => ({
    en: `This ${platformNames[platform].en} link leads to neither a post nor a profile. Open the page itself and copy its link.`,
    zh: `这个${platformNames[platform].zh}链接既不是作品也不是主页。请打开对应页面后复制链接。`,
    field,
  }),
);

export const SeveralLinks = refusal('several_links', 'invalid', (field: string) => ({
  en: 'The text has links to more than one page. Paste only the one you mean.',
  zh: '文本中有多个不同的链接，请只粘贴其中一个。',
  field,
}));

export const WrongPlatform = refusal(
  'wrong_platform',
  'invalid',
  (actual: ContentPlatform, expected: ContentPlatform, field: string) => ({
    en: `This link is on ${platformNames[actual].en}. Paste one from ${platformNames[expected].en}.`,
    zh: `这是${platformNames[actual].zh}的链接，请粘贴${platformNames[expected].zh}的链接。`,
    field,
  }),
);

export interface ContentLinkState {
  readonly platform: ContentPlatform;
  readonly kind: LinkKind;
  /** The canonical id of the post or profile; for a short link, its host and code. */
  readonly target: string;
  /** As it was pasted: some platforms open a post only with the tokens in its query. */
  readonly url: string;
}

/** Longer than any id that a platform gives out, and short enough for an index. */
const MAX_ID_LENGTH = 400;

function recognise(url: URL): ContentLinkState | undefined {
  const site = siteOf(url);
  if (!site) return undefined;
  for (const { kind, read } of site.rules) {
    const id = read(url);
    if (id === undefined) continue;
    const target = kind === 'short' ? `${url.hostname.replace(/^www\./, '')}/${id}` : id;
    if (target.length <= MAX_ID_LENGTH)
      return { platform: site.platform, kind, target, url: url.href };
  }
  return undefined;
}

/** A link to a post or a profile on a content platform, the same however it was spelled. */
export class ContentLink implements ContentLinkState {
  private constructor(
    readonly platform: ContentPlatform,
    readonly kind: LinkKind,
    readonly target: string,
    readonly url: string,
  ) {}

  /** Finds the one link in whatever an app's Share button produced. */
  static find(pasted: string, field = 'text'): ContentLink {
    const urls = findUrls(pasted.replace(/\p{Cf}/gu, ''));
    const links = urls.flatMap((url) => ContentLink.at(url) ?? []);
    // Share text often names the author's profile beside the post.
    const posts = links.filter(({ kind }) => kind !== 'profile');
    const [link, ...others] = posts.length > 0 ? posts : links;
    if (!link) {
      const site = urls.map(siteOf).find(Boolean);
      throw site ? UnrecognisedLink(site.platform, field) : NoLink(field);
    }
    if (others.some(({ key }) => key !== link.key)) throw SeveralLinks(field);
    return link;
  }

  static at(url: URL): ContentLink | undefined {
    const state = recognise(url);
    return (
      state &&
      ContentLink.restore({
        ...state,
        target: canonicalTarget(state.platform, state.kind, state.target),
      })
    );
  }

  static restore(this: void, { platform, kind, target, url }: ContentLinkState): ContentLink {
    return new ContentLink(platform, kind, target, url);
  }

  /** Equal for two links exactly when they are known to lead to the same page. */
  get key(): string {
    return `${this.platform}:${this.kind}:${this.target}`;
  }

  /** With the key that release 0.1.0 gave this spelling, which is all that is left of an erased link. */
  get knownKeys(): string[] {
    const spelled = recognise(new URL(this.url));
    return [...new Set([this.key, ContentLink.restore(spelled ?? this).key])];
  }

  get postId(): string | null {
    return this.kind === 'post' ? this.target : null;
  }

  /** When the post was made, where its id says so. */
  get postedAt(): Date | null {
    return this.kind === 'post' ? timeInPostId(this.platform, this.target) : null;
  }

  assertOn(platform: ContentPlatform, field = 'text'): void {
    if (this.platform !== platform) throw WrongPlatform(this.platform, platform, field);
  }
}
