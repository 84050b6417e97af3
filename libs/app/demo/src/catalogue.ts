import { type Category, found } from '@tandian/kernel';

// Every name says that it is made up: 示例, 样板 and 虚构 mean sample, model and fictional.

export const cities = [
  { name: '杭州', areaCode: '0571', lat: 30.2561, lng: 120.1652 },
  { name: '上海', areaCode: '021', lat: 31.2235, lng: 121.4553 },
  { name: '北京', areaCode: '010', lat: 39.9142, lng: 116.4174 },
  { name: '成都', areaCode: '028', lat: 30.6572, lng: 104.0758 },
] as const;

export interface Business {
  readonly name: string;
  readonly category: Category;
  readonly title: string;
  readonly perk: string;
  readonly brief: string;
  /** In minor units. */
  readonly reward: number;
  readonly hue: number;
}

const business = (
  name: string,
  category: Category,
  title: string,
  perk: string,
  brief: string,
  reward: number,
  hue: number,
): Business => ({
  name,
  category,
  title,
  perk,
  brief: `${brief}请如实分享体验，并在内容中标明“广告”。`,
  reward,
  hue,
});

// prettier-ignore
export const businesses: readonly Business[] = [
  business('示例面馆', 'food', '招牌片儿川试吃', '两碗招牌面和一份小菜', '拍下门头、煮面的过程和第一口。', 12_000, 18),
  business('样板咖啡', 'drinks', '冬日手冲新品品鉴', '两杯手冲和一块蛋糕', '介绍豆子的风味和靠窗的座位。', 8800, 32),
  business('虚构火锅', 'food', '四人火锅局探店', '价值 398 元的四人套餐', '带上朋友，拍出锅底和三道招牌菜。', 26_000, 4),
  business('示例美甲', 'beauty', '新年款美甲体验', '任选一款美甲', '记录选款、制作和完成后的效果。', 15_000, 330),
  business('样板攀岩馆', 'fitness', '零基础抱石初体验', '体验课和全套装备', '从热身到完攀，拍一条新手线路。', 18_000, 160),
  business('虚构猫咖', 'pets', '和十二只猫过下午', '门票和一杯饮品', '介绍两三只店猫，以及店里的规矩。', 0, 268),
  business('示例书屋', 'retail', '深夜书店半日游', '一本书和一壶茶', '选三本想推荐的书，拍下阅读区。', 9900, 205),
  business('样板民宿', 'hotel', '山景房一晚试住', '一晚住宿和双人早餐', '拍下房间、日出和早餐。', 45_000, 130),
  business('虚构陶艺', 'leisure', '亲手做一只杯子', '双人陶艺课，含烧制', '记录拉坯、上釉和成品。', 13_800, 45),
];

export const streets = ['示例路', '样板街', '虚构大道'];

export const influencerNames = [
  '吃货',
  '旅人',
  '咖啡客',
  '摄影师',
  '运动家',
  '猫友',
  '读书人',
  '手作人',
  '夜猫',
  '早起鸟',
  '背包客',
  '甜品控',
].flatMap((name) => [`样板${name}`, `虚构${name}`]);

/** Steps through a list for ever, so that the demo is the same each time and needs no random numbers. */
export function nth<Item>(list: readonly Item[], index: number): Item {
  return found(list[index % list.length], { en: 'item', zh: '项' });
}
