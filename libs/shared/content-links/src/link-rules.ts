import type { ContentPlatform } from '@tandian/kernel';
import { bilibiliCodeOfNumber, weiboNumberOfCode } from './post-ids';

export type LinkKind = 'post' | 'short' | 'profile';

/** Finds the canonical id in a URL, or gives nothing when the URL has another shape. */
type Reader = (url: URL) => string | undefined;

interface Rule {
  readonly kind: LinkKind;
  readonly read: Reader;
}

interface Site {
  readonly platform: ContentPlatform;
  /** Each stands for itself and its subdomains. The first site that has the host is used. */
  readonly hosts: readonly string[];
  /** Tried in order. */
  readonly rules: readonly Rule[];
}

type Canonical = (id: string) => string;
const asIs: Canonical = (id) => id;
const lowerCase: Canonical = (id) => id.toLowerCase();
const number: Canonical = (id) => BigInt(id).toString();
const prefixed =
  (space: string): Canonical =>
  (id) =>
    `${space}:${number(id)}`;

function capture(pattern: RegExp, text: string, canonical: Canonical): string | undefined {
  const id = pattern.exec(text)?.[1];
  return id === undefined ? undefined : canonical(id);
}

/** Paths are matched without their trailing slash. */
const path =
  (pattern: RegExp, canonical = asIs): Reader =>
  (url) =>
    capture(pattern, url.pathname.replace(/\/$/, ''), canonical);

const query =
  (name: string, pattern: RegExp, canonical = asIs): Reader =>
  (url) =>
    capture(pattern, url.searchParams.get(name) ?? '', canonical);

const fragment =
  (pattern: RegExp, canonical = asIs): Reader =>
  (url) =>
    capture(pattern, url.hash, canonical);

const when =
  (condition: Reader, read: Reader): Reader =>
  (url) =>
    condition(url) === undefined ? undefined : read(url);

const post = (read: Reader): Rule => ({ kind: 'post', read });
const short = (read: Reader): Rule => ({ kind: 'short', read });
const profile = (read: Reader): Rule => ({ kind: 'profile', read });
/** A live room counts as a profile: it names a person, not one broadcast. */
const liveRoom = profile;
const shortCode = short(path(/^\/((?:[a-z]\/)?[\w-]{4,32})$/));

const bilibiliVideo = [
  post(path(/^(?:\/s)?(?:\/video)?\/[Bb][Vv](1[1-9A-HJ-NP-Za-km-z]{9})$/, (id) => `BV${id}`)),
  post(path(/^(?:\/s)?(?:\/video)?\/av(\d{1,15})$/i, bilibiliCodeOfNumber)),
];

const wechatAccount = query('__biz', /^([\w+/= ]{8,40})$/, (id) => id.replaceAll(' ', '+'));
const wechatArticle: Reader = (url) => {
  const parts = [
    wechatAccount(url),
    query('mid', /^(\d{1,20})$/, number)(url) ?? query('appmsgid', /^(\d{1,20})$/, number)(url),
    query('idx', /^(\d{1,2})$/, number)(url) ?? query('itemidx', /^(\d{1,2})$/, number)(url),
  ];
  return parts.includes(undefined) ? undefined : parts.join(':');
};

const article = prefixed('article');
const weiboArticle = path(/^\/(ttarticle|article)(?:\/|$)/);

/** People choose an address such as `weibo.com/name`, which only these hosts serve and these pages are not. */
const WEIBO_HOME = /^(?:www\.|m\.)?weibo\.(?:com|cn)$/;
const WEIBO_PAGES =
  /^(?:about|ajax|article|at|comment|compose|detail|explore|fav|friends|home|hot|index|like|login|logout|message|messages|mygroups|newlogin|page|profile|search|set|settings|signup|sorry|status|topic|ttarticle|upload|video|visitor)$/;
const weiboName: Reader = (url) => {
  const name = path(/^(?:\/d)?\/([a-z\d][\w-]{3,29})$/i, lowerCase)(url);
  const isName = name && /[a-z]/.test(name) && !WEIBO_PAGES.test(name);
  return isName && WEIBO_HOME.test(url.hostname) ? name : undefined;
};

const dianpingDetail = /^\/ugcdetail\/(\d{1,20})$/;

/** To support another link shape, add a rule; to support another host, add it to its site. */
const sites: readonly Site[] = [
  { platform: 'douyin', hosts: ['v.douyin.com'], rules: [shortCode] },
  {
    platform: 'douyin',
    hosts: ['live.douyin.com'],
    rules: [liveRoom(path(/^\/(\d{1,20})$/, prefixed('room')))],
  },
  {
    platform: 'douyin',
    hosts: ['douyin.com', 'iesdouyin.com'],
    rules: [
      post(query('modal_id', /^(\d{15,20})$/, number)),
      post(path(/^(?:\/share|\/m)?\/(?:video|note|slides)\/(\d{15,20})$/, number)),
      profile(path(/^(?:\/share)?\/user\/(?!self$)([\w-]+)$/)),
    ],
  },

  { platform: 'xiaohongshu', hosts: ['xhslink.com', 'xhslink.cn'], rules: [shortCode] },
  {
    platform: 'xiaohongshu',
    hosts: ['xiaohongshu.com', 'rednote.com'],
    rules: [
      post(path(/^\/(?:explore|discovery\/item|user\/profile\/\w+)\/([\da-f]{24})$/i, lowerCase)),
      profile(path(/^\/user\/profile\/([\w-]+)$/, lowerCase)),
      liveRoom(path(/^(?:\/hina)?\/livestream\/(\d{1,20})$/, prefixed('room'))),
    ],
  },

  { platform: 'kuaishou', hosts: ['v.kuaishou.com'], rules: [shortCode] },
  {
    platform: 'kuaishou',
    hosts: [
      'kuaishou.com',
      'kuaishou.cn',
      'kuaishouapp.com',
      'gifshow.com',
      'chenzhongtech.com',
      'chenzhongtech.cn',
    ],
    rules: [
      post(path(/^\/(?:short-video|video|fw\/photo|fw\/long-video|u\/[\w-]+)\/(\w{10,24})$/)),
      short(path(/^\/([fs]\/[\w-]{4,32})$/)),
      profile(path(/^\/(?:profile|fw\/user)\/([\w-]+)$/)),
      liveRoom(path(/^\/u\/([\w-]+)$/)),
    ],
  },

  { platform: 'bilibili', hosts: ['b23.tv', 'bili2233.cn'], rules: [...bilibiliVideo, shortCode] },
  {
    platform: 'bilibili',
    hosts: ['t.bilibili.com'],
    rules: [post(path(/^(?:\/h5\/dynamic\/detail)?\/(\d{1,20})$/, prefixed('opus')))],
  },
  {
    platform: 'bilibili',
    hosts: ['space.bilibili.com'],
    rules: [profile(path(/^\/(\d{1,20})(?:\/|$)/, number))],
  },
  {
    platform: 'bilibili',
    hosts: ['live.bilibili.com'],
    rules: [liveRoom(path(/^(?:\/h5)?\/(\d{1,20})$/, prefixed('room')))],
  },
  {
    platform: 'bilibili',
    hosts: ['bilibili.com'],
    rules: [
      ...bilibiliVideo,
      post(query('bvid', /^[Bb][Vv](1[1-9A-HJ-NP-Za-km-z]{9})$/, (id) => `BV${id}`)),
      post(when(path(/^\/(player)\.html$/), query('aid', /^(\d{1,15})$/, bilibiliCodeOfNumber))),
      post(path(/^\/(?:opus|dynamic)\/(\d{1,20})$/, prefixed('opus'))),
      post(path(/^\/read\/(?:cv|(?:mobile|app|native)\/(?:cv)?)(\d{1,20})$/i, article)),
      post(when(path(/^\/read\/(mobile|app|native)$/), query('id', /^(\d{1,20})$/, article))),
      profile(path(/^\/space\/(\d{1,20})$/, number)),
    ],
  },

  { platform: 'weibo', hosts: ['t.cn'], rules: [shortCode] },
  {
    platform: 'weibo',
    hosts: ['weibo.com', 'weibo.cn'],
    rules: [
      post(path(/^\/(?:status|detail|\d+)\/(\d{15,20})(?:\/\w+)?$/, number)),
      post(path(/^\/(?:status|detail|\d+)\/([\dA-Za-z]{9})$/, weiboNumberOfCode)),
      post(query('mid', /^(\d{15,20})$/, number)),
      post(when(weiboArticle, path(/\/id\/(\d{16,26})$/, article))),
      post(when(weiboArticle, query('id', /^(\d{16,26})$/, article))),
      post(when(weiboArticle, fragment(/^#\/?c?id=(\d{16,26})(?:&|$)/, article))),
      short(path(/^\/(fx\/\w+)\.html$/)),
      short(path(/^(?:\/tv)?\/show\/(\d+:\w+)$/)),
      short(query('fid', /^(\d+:\w+)$/)),
      profile(path(/^(?:\/u|\/profile)?\/(\d{5,12})$/, number)),
      profile(path(/^\/p\/100\d{3}(\d{5,12})(?:\/home)?$/, number)),
      profile(path(/^\/(n\/[^/]+)$/)),
      profile(weiboName),
      liveRoom(path(/^\/l\/wblive\/\w+\/show\/\d+(?::|%3a)(\w{1,40})$/i, (id) => `room:${id}`)),
    ],
  },

  {
    platform: 'wechat_article',
    hosts: ['mp.weixin.qq.com'],
    rules: [
      post(wechatArticle),
      post(path(/^\/s\/([\w-]{22})$/)),
      profile(when(path(/^\/mp\/(profile_ext|homepage)$/), wechatAccount)),
    ],
  },
  {
    platform: 'wechat_channels',
    hosts: ['weixin.qq.com'],
    rules: [
      post(path(/^\/sph\/(\w{6,32})$/)),
      post(when(path(/\/(sph)$/), query('id', /^(\w{6,32})$/))),
    ],
  },

  { platform: 'dianping', hosts: ['dpurl.cn'], rules: [shortCode] },
  {
    platform: 'dianping',
    hosts: ['dianping.com'],
    rules: [
      post(when(query('bizType', /^(1)$/), path(dianpingDetail, prefixed('review')))),
      post(path(dianpingDetail, prefixed('note'))),
      post(path(/^\/(?:feeddetail|note)\/(\d{1,20})$/, prefixed('note'))),
      post(path(/^\/review\/(\d{1,20})$/, prefixed('review'))),
      profile(path(/^\/(?:member|userprofile)\/(\d{1,20})(?:\/|$)/, number)),
    ],
  },

  { platform: 'tiktok', hosts: ['vm.tiktok.com', 'vt.tiktok.com'], rules: [shortCode] },
  {
    platform: 'tiktok',
    hosts: ['tiktok.com', 'tiktokv.com'],
    rules: [
      post(path(/^\/(?:@[\w.]*|share)\/(?:video|photo)\/(\d{15,20})$/, number)),
      post(path(/^\/(?:embed(?:\/v\d)?|player\/v\d|v)\/(\d{15,20})(?:\.html)?$/, number)),
      short(path(/^\/(t\/\w{4,32})$/)),
      profile(path(/^\/@([\w.]+)$/, lowerCase)),
      liveRoom(path(/^\/@([\w.]+)\/live$/, lowerCase)),
    ],
  },

  {
    platform: 'instagram',
    hosts: ['instagram.com', 'instagr.am'],
    rules: [
      short(path(/^\/(share\/(?:\w+\/)?[\w-]+)$/)),
      post(
        path(
          /^(?:\/[\w.]+)?\/(?:p|reels?|tv)\/(?!audio)([\w-]{5,64})(?:\/embed(?:\/captioned)?)?$/,
        ),
      ),
      profile(path(/^\/(?!(?:p|reels?|tv|explore|stories|accounts|share)$)([\w.]+)$/, lowerCase)),
      liveRoom(path(/^\/([\w.]+)\/live$/, lowerCase)),
    ],
  },

  { platform: 'youtube', hosts: ['youtu.be'], rules: [post(path(/^\/([\w-]{11})$/))] },
  {
    platform: 'youtube',
    hosts: ['youtube.com', 'youtube-nocookie.com'],
    rules: [
      post(path(/^\/(?:shorts|live|embed|v)\/(?!videoseries|live_stream)([\w-]{11})$/)),
      post(query('v', /^([\w-]{11})$/)),
      liveRoom(path(/^\/(@[^/]+)\/live$/, lowerCase)),
      profile(path(/^\/(@[^/]+|(?:c|user)\/[^/]+)(?:\/\w+)?$/, lowerCase)),
      profile(path(/^\/channel\/([\w-]+)(?:\/\w+)?$/)),
    ],
  },
];

export function siteOf({ protocol, username, password, hostname, port }: URL): Site | undefined {
  // A name before an @ or a port is how an e-mail address or a disguised host looks.
  if (!['http:', 'https:'].includes(protocol) || username || password || port) return undefined;
  return sites.find(({ hosts }) =>
    hosts.some((host) => hostname === host || hostname.endsWith(`.${host}`)),
  );
}

export const isPlatformUrl = (url: URL): boolean => siteOf(url) !== undefined;
