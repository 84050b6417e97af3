import { ContentLink } from './content-link';

describe("the time in a post's id", () => {
  // Public posts, each with the time of publishing that its platform gave. All but Xiaohongshu's are
  // from the tests of yt-dlp. Those are from the sample data of ShenTianyuKaiser/po-opinion-compass.
  it.each([
    ['https://www.douyin.com/video/6961737553342991651', 1620905839],
    ['https://www.tiktok.com/@someone/video/6748451240264420610', 1571246252],
    ['https://www.xiaohongshu.com/explore/68b45f64000000001d01cbc6', 1756651364],
    ['https://www.xiaohongshu.com/explore/68b455be000000001d00bf63', 1756648894],
    ['https://m.weibo.cn/status/4910815147462302', 1686312819],
    ['https://m.weibo.cn/status/4189191225395228', 1514264429],
    ['https://www.instagram.com/p/aye83DjauH/', 1371748545],
  ])('is within five minutes of when %s was published', (url, seconds) => {
    expect(Math.abs(ContentLink.find(url).postedAt / 1000 - seconds)).toBeLessThan(300);
  });

  it.each([
    'https://www.bilibili.com/video/BV1GJ411x7h7',
    'https://weibo.com/ttarticle/p/show?id=2309405212645343868603',
    'https://v.douyin.com/iRNBho6u/',
    'https://www.douyin.com/user/MS4wLjABAAAA1',
    'https://www.douyin.com/video/100000000000001',
  ])('is not known for %s', (url) => {
    expect(ContentLink.find(url).postedAt).toBeNull();
  });
});
