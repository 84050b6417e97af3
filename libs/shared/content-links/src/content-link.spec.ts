import { platforms, Refusal } from '@tandian/kernel';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { ContentLink } from './content-link';
import { bilibiliCodeOfNumber, weiboNumberOfCode } from './post-ids';

const { cases } = JSON.parse(readFileSync(`${__dirname}/fixtures/pasted-links.json`, 'utf8'));
const valid = cases.filter(({ kind }) => kind !== 'invalid');
const seeded = { seed: 6, numRuns: 500 };
const VIDEO = 'https://www.douyin.com/video/7591814684395909280';

function outcomeOf(text) {
  try {
    return ContentLink.find(text);
  } catch (error) {
    if (error instanceof Refusal) return error.code;
    throw error;
  }
}

describe('the model-labelled cases', () => {
  it('have a post of every platform', () => {
    const posts = valid.filter(({ kind }) => kind === 'post');
    expect(new Set(posts.map(({ platform }) => platform))).toEqual(new Set(platforms));
  });

  it.each(valid)('$platform $kind: $note', ({ input, platform, kind, postId }) => {
    const link = ContentLink.find(input);
    expect([link.platform, link.kind, link.postId]).toEqual([platform, kind, postId]);
  });

  it.each(cases.filter(({ kind }) => kind === 'invalid'))(
    'refused: $note',
    ({ input, platform }) => {
      expect(outcomeOf(input)).toMatch(
        platform ? /^(unrecognised|no)_link$/ : /^(no_link|several_links)$/,
      );
    },
  );
});

describe('a pasted link', () => {
  it('keeps its tokens for the reviewer', () => {
    const url =
      'https://www.xiaohongshu.com/explore/6839fd5a0000000089e203f3?xsec_token=AB-c_d=&xsec_source=pc';
    expect(ContentLink.find(`看看 ${url}，复制`).url).toBe(url);
  });

  it.each([
    VIDEO.replace('https://www.douyin.com', 'HTTPS://WWW.DOUYIN.COM'),
    VIDEO.replace('https://', ''),
    `[my video](${VIDEO})`,
    `<${VIDEO}>.`,
    `${VIDEO},${VIDEO}?from=app`,
    VIDEO.replace('video', 'vi\u200Bdeo'),
    `by https://www.douyin.com/user/MS4wLjABAAAA1: ${VIDEO}`,
  ])('is the same post in %j', (text) => {
    expect(ContentLink.find(text).key).toBe(ContentLink.find(VIDEO).key);
  });

  it('is not taken for the first of two that a comma joins', () => {
    expect(outcomeOf(`${VIDEO}?a=1,${VIDEO.replace(/0$/, '1')}`)).toBe('several_links');
  });

  it.each(['https://www.youtube.com/@Eat美食家', 'https://weibo.com/n/示例食客'])(
    'is one profile whether or not %s is escaped',
    (url) => expect(ContentLink.find(url).key).toBe(ContentLink.find(encodeURI(url)).key),
  );

  it.each([
    [VIDEO.replace('www.douyin.com', 'www.douyin.com@example.com'), 'no_link'],
    [VIDEO.replace('www.douyin.com', 'www.douyin.com:8443'), 'no_link'],
    [VIDEO.replace('www.douyin.com', 'notdouyin.com'), 'no_link'],
    [`https://${'a.'.repeat(2000)}xhslink.cn/abcd`, 'unrecognised_link'],
    [`https://www.douyin.com/user/${'a'.repeat(5000)}`, 'unrecognised_link'],
  ])('is refused when its host is disguised or its id endless (%#)', (text, code) => {
    expect(outcomeOf(text)).toBe(code);
  });

  it.each([
    ['weibo.com/SampleEater', 'https://m.weibo.cn/d/sampleeater'],
    ['weibo.com/u/1234567890', 'https://m.weibo.cn/p/1005051234567890'],
    ['weibo.com/l/wblive/p/show/1022:23213252', 'weibo.com/l/wblive/m/show/1022%3A23213252'],
    ['weibo.com/tv/show/1034:52126453', 'https://video.weibo.com/show?fid=1034:52126453'],
    ['weibo.com/tv/show/1034:52126453', 'https://h5.video.weibo.com/show/1034:52126453'],
  ])('is one page as %s and as %s', (one, other) => {
    expect(ContentLink.find(one).key).toBe(ContentLink.find(other).key);
  });

  it('is also known by the key that its spelling once had', () => {
    const code = `DxZmd-2m4_2${'x'.repeat(28)}`;
    expect(ContentLink.find(`instagram.com/p/${code}`).knownKeys).toEqual([
      'instagram:post:DxZmd-2m4_2',
      `instagram:post:${code}`,
    ]);
    expect(ContentLink.find(VIDEO).knownKeys).toEqual([ContentLink.find(VIDEO).key]);
  });

  it('has one id for both names of a Bilibili video and of a Weibo post', () => {
    expect(bilibiliCodeOfNumber('170001')).toBe('BV17x411w7KC');
    expect(weiboNumberOfCode('z0JH2lOMb')).toBe('3501756485200075');
  });
});

describe('any text', () => {
  it('around a link leaves its reading as it was', () => {
    const caption = fc.string({ unit: fc.constantFrom(...'探店好吃，。！【】#@ \n😆abc1') });
    fc.assert(
      fc.property(fc.constantFrom(...valid), caption, caption, ({ input }, before, after) => {
        expect(ContentLink.find(`${before} ${input} ${after}`)).toEqual(ContentLink.find(input));
      }),
      seeded,
    );
  });

  it('spliced into a link gives a refusal, or a link that reads the same again', () => {
    const noise = fc.oneof(
      fc.string(),
      fc.string({ unit: 'binary' }),
      fc.constantFrom('%', '\uD800', '/', '?'),
    );
    fc.assert(
      fc.property(
        fc.constantFrom(...cases),
        fc.nat(80),
        fc.nat(5),
        noise,
        ({ input }, at, cut, text) => {
          const outcome = outcomeOf(input.slice(0, at) + text + input.slice(at + cut));
          if (typeof outcome === 'string') expect(outcome).toMatch(/_links?$/);
          else expect(ContentLink.at(new URL(outcome.url))).toEqual(outcome);
        },
      ),
      { ...seeded, numRuns: 3000 },
    );
  });
});
