import { authorNameIn, isSameName, otherAuthorInLinks } from './authors';
import { ContentLink } from './content-link';

describe("another author in a post's links", () => {
  const other = (post, profile, beside = '') =>
    otherAuthorInLinks(ContentLink.find(post), `${post} ${beside}`, profile);
  const tiktok = (name) => `https://www.tiktok.com/@${name}`;

  it('is read from the address, whatever its case', () => {
    const post = `${tiktok('Star')}/video/6748451240264420610`;
    expect([other(post, tiktok('nobody')), other(post, tiktok('star'))]).toEqual([
      'Star',
      undefined,
    ]);
  });

  it('is read from a profile link that was pasted with the post', () => {
    const post = 'https://www.douyin.com/video/6961737553342991651';
    const [own, theirs] = [1, 2].map((it) => `https://www.douyin.com/user/MS4wLjABAAAA${it}`);
    expect([other(post, own, theirs), other(post, own, own), other(post, own)]).toEqual([
      'MS4wLjABAAAA2',
      undefined,
      undefined,
    ]);
  });

  it("is not made of one person's number and name", () => {
    expect(
      other('https://weibo.com/1234567890/N4xlMvjhI', 'https://weibo.com/n/xiaoman'),
    ).toBeUndefined();
  });
});

describe("an author's name", () => {
  it.each([
    ['7.43 复制打开抖音，看看【小满的作品】招牌面', '小满'],
    ['48 小满发布了一篇小红书笔记，快来看吧！', '小满'],
    ['【招牌面 - 小满 | 小红书 - 你的生活指南】', '小满'],
    ['【招牌面】真香', undefined],
  ])('in %j is %j', (text, name) => {
    expect(authorNameIn(text)).toBe(name);
  });

  it('is the same with emoji or a word added', () => {
    expect(['小满🍜', '小满爱吃', '大寒'].map((name) => isSameName(name, '小满'))).toEqual([
      true,
      true,
      false,
    ]);
  });
});
