import {
  type Bind,
  CheckField,
  ChoiceField,
  contentTypeNames,
  type Dto,
  MoneyField,
  NumberField,
  Panel,
  platformNames,
  selectionNames,
  t,
  TextField,
  TimeField,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { WordWarning } from '../word-warning';
import { Audience } from './audience';
import { extraFields } from './extra-fields';
import { Templates } from './templates';
import type { TypedOrder } from './typed-terms';
import { VisitingHoursField } from './visiting-hours-field';

const selectionHints: Record<TypedOrder['selection'], string> = {
  first_come: t('Whoever qualifies gets a slot at once.', '符合条件的达人领取后立即获得名额。'),
  merchant_picks: t(
    'Influencers apply, and you pick. An application that you leave unanswered lapses.',
    '达人先报名，由你挑选；逾期未处理的报名自动失效。',
  ),
  platform_picks: t(
    'Influencers apply, and our staff pick for you.',
    '达人先报名，由平台代你挑选。',
  ),
};

const draftHints: Record<TypedOrder['draftReviewer'], string> = {
  staff: t(
    'Our staff review it. You see it too, and can write to the influencer.',
    '草稿由平台审核。你也能看到草稿，并可给达人留言。',
  ),
  merchant: t(
    'You can send a draft back only a few times, and one that you leave unanswered is approved.',
    '退回次数有限；逾期未审核的草稿自动通过。',
  ),
};

/** `stores` are those that `storeFields` have chosen. */
export const termFields = (
  field: Bind<TypedOrder>,
  storeFields: ReactNode,
  stores: Dto['Store'][],
): ReactNode => (
  <div className="stack">
    <Panel title={t('The visit', '探店内容')}>
      <div className="form">
        {storeFields}
        <Templates
          category={stores[0]?.category}
          title={field('title')}
          brief={field('brief')}
          perk={field('perk')}
        />
        <TextField {...field('title')} required label={t('Title', '标题')} />
        <WordWarning typed={field('title').value} />
        <TextField
          {...field('brief')}
          required
          label={t('Brief', '内容要求')}
          hint={t(
            'Say what to show. You cannot ask for praise.',
            '写明希望展示的内容，不得要求好评。',
          )}
          rows={3}
        />
        <WordWarning typed={field('brief').value} />
        <TextField {...field('perk')} label={t('On the house', '免费体验')} />
        <WordWarning typed={field('perk').value} />
        <NumberField
          {...field('partySize')}
          label={t('Party size', '到店人数上限')}
          hint={t('How many people may come, with the influencer.', '含达人本人，不填表示不限。')}
        />
        <VisitingHoursField {...field('visitingHours')} />
        <ChoiceField
          {...field('platform')}
          label={t('Platform', '发布平台')}
          options={platformNames}
        />
        <ChoiceField
          {...field('contentType')}
          label={t('Content', '内容形式')}
          options={contentTypeNames}
        />
      </div>
    </Panel>
    <Panel title={t('Who, and for how much', '名额与报酬')}>
      <div className="form">
        <div className="field-row">
          <NumberField
            {...field('slots')}
            required
            label={stores.length > 1 ? t('Slots at each store', '每店名额') : t('Slots', '名额')}
          />
          <MoneyField
            {...field('reward')}
            label={t('Reward per slot', '每个名额报酬')}
            hint={t('0 offers the perk alone.', '填 0 表示仅提供免费体验。')}
          />
          <NumberField
            {...field('minFollowers')}
            required
            label={t('Fewest followers', '最低粉丝数')}
          />
        </div>
        <Audience
          platform={field('platform').value}
          minFollowers={field('minFollowers').value}
          stores={stores}
        />
        <ChoiceField
          {...field('selection')}
          label={t('Selection', '选人方式')}
          options={selectionNames}
          hint={selectionHints[field('selection').value]}
        />
        <CheckField
          {...field('draftReview')}
          label={t('Have a draft reviewed before publishing', '发布前先审核草稿')}
        />
        {field('draftReview').value && (
          <ChoiceField
            {...field('draftReviewer')}
            label={t('Who reviews it', '由谁审核')}
            options={{ staff: t('Our staff', '平台'), merchant: t('I do', '我自己') }}
            hint={draftHints[field('draftReviewer').value]}
          />
        )}
        <CheckField
          {...field('checkInByCodeOnly')}
          label={t('Only a clerk can check guests in', '只允许店员核销到店')}
          hint={t(
            'Otherwise a guest can check in by the phone’s location.',
            '不勾选时，达人也可以凭手机定位签到。',
          )}
        />
      </div>
    </Panel>
    <Panel title={t('Deadlines', '时间安排')}>
      <div className="form">
        <TimeField {...field('claimBy')} label={t('Claim by', '报名截止')} />
        <div className="field-row">
          <NumberField
            {...field('daysToVisit')}
            required
            label={t('Days to visit', '到店天数')}
            hint={t('From getting the slot.', '获得名额后，须在几天内到店。')}
          />
          <NumberField
            {...field('daysToPublish')}
            required
            label={t('Days to publish', '发布天数')}
            hint={t('From the check-in.', '到店核销后，须在几天内发布。')}
          />
          <NumberField
            {...field('daysToKeep')}
            required
            label={t('Days to keep it up', '保留天数')}
            hint={t('How long the post must stay online.', '作品至少保留几天，不得删除。')}
          />
        </div>
      </div>
    </Panel>
    {extraFields(field)}
  </div>
);
