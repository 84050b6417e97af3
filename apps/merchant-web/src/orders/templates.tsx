import { type Bound, Button, type Dto, t } from '@tandian/ui';
import type { ReactNode } from 'react';

type Category = Dto['Store']['category'];
type Template<Value = string> = Record<'title' | 'brief' | 'perk', Value>;

const template = (title: string, brief: string, perk: string): Template => ({ title, brief, perk });

const templates: Record<Category, Template[]> = {
  food: [
    template(
      t('Taste our signature dish', '招牌菜试吃'),
      t(
        'Show the front, the room and the signature dish. Say the price, and what you thought of it.',
        '拍下门头、店内环境和招牌菜，说明价格和真实感受。',
      ),
      t('A set meal for two', '双人套餐一份'),
    ),
    template(
      t('Try what is new', '新品尝鲜'),
      t(
        'Show the new dish being served, and say what is in it and who would like it.',
        '拍下新品上桌的过程，介绍用料、口味和适合的人群。',
      ),
      t('The new dish and a drink', '新品一份，饮品一杯'),
    ),
  ],
  drinks: [
    template(
      t('Try this season’s drinks', '当季饮品试喝'),
      t(
        'Show a drink being made and a corner to sit in. Say how sweet it is, and its price.',
        '拍下制作过程和适合坐一坐的角落，说明甜度和价格。',
      ),
      t('Any two drinks', '任选饮品两杯'),
    ),
  ],
  beauty: [
    template(
      t('Try a treatment', '护理项目体验'),
      t(
        'Show the room and each step, and say how long it takes. Claim no medical effect.',
        '拍下环境和服务流程，说明时长和价格，不要宣称疗效。',
      ),
      t('One basic treatment', '基础护理一次'),
    ),
  ],
  fitness: [
    template(
      t('Join a class', '课程体验'),
      t(
        'Show the floor, the changing rooms and part of a class. Say whom it suits.',
        '拍下场地、更衣室和上课片段，说明适合的人群。',
      ),
      t('One trial class', '体验课一节'),
    ),
  ],
  leisure: [
    template(
      t('Come and play', '周末玩乐体验'),
      t(
        'Show how it is played, and say how long it takes and for how many people.',
        '拍下玩法和现场气氛，说明时长和适合的人数。',
      ),
      t('Entry for two', '双人体验一场'),
    ),
  ],
  hotel: [
    template(
      t('Stay a night', '入住体验'),
      t(
        'Show the room, the bathroom, the view and breakfast. Say how to get there.',
        '拍下客房、卫浴、窗景和早餐，说明交通方式。',
      ),
      t('One night, with breakfast', '含早住宿一晚'),
    ),
  ],
  retail: [
    template(
      t('Browse what is new', '新品逛店'),
      t(
        'Show the shelves and three things that you would choose, with their prices.',
        '拍下陈列，挑三件你喜欢的商品并说明价格。',
      ),
      t('One item of your choice', '任选商品一件'),
    ),
  ],
  family: [
    template(
      t('A day out with children', '亲子半日体验'),
      t(
        'Show the play areas and where parents wait, and say which ages it suits. Keep other children out of the picture.',
        '拍下游玩区和家长休息区，说明适合的年龄，不要拍到其他孩子。',
      ),
      t('Entry for an adult and a child', '一大一小门票'),
    ),
  ],
  education: [
    template(
      t('Sit in on a lesson', '试听课体验'),
      t(
        'Show the classroom and what you made or learnt. Promise no grades or results.',
        '拍下教室和你的课堂收获，不要承诺成绩或效果。',
      ),
      t('One trial lesson', '试听课一节'),
    ),
  ],
  pets: [
    template(
      t('Bring your pet', '带宠体验'),
      t(
        'Show your pet before and after, and how the staff handle it.',
        '拍下服务前后的对比和店员的操作过程。',
      ),
      t('One wash and groom', '基础洗护一次'),
    ),
  ],
  other: [
    template(
      t('Come and see us', '到店体验'),
      t(
        'Show the front, the inside and the service. Say the price, and what you thought.',
        '拍下门头、环境和服务过程，说明价格和真实感受。',
      ),
      t('One visit on the house', '免费体验一次'),
    ),
  ],
};

/** Offered while there is no brief. It overwrites nothing that has been typed. */
export function Templates({
  category,
  ...fields
}: { category?: Category } & Template<Bound<string>>): ReactNode {
  if (!category || fields.brief.value) return null;
  function use(chosen: Template): void {
    for (const name of ['title', 'brief', 'perk'] as const)
      if (!fields[name].value) fields[name].onChange(chosen[name]);
  }
  return (
    <div className="inline">
      <small>{t('Start from a template', '套用模板')}</small>
      {templates[category].map((it) => (
        <Button key={it.title} onClick={() => use(it)}>
          {it.title}
        </Button>
      ))}
    </div>
  );
}
