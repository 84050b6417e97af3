import {
  type Bind,
  type Bound,
  Button,
  ImagesField,
  MoneyField,
  NumberField,
  Remark,
  t,
  TextField,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { WordWarning } from '../word-warning';
import type { TypedOrder, TypedTier } from './typed-terms';

const MAX_TIERS = 5;
const MAX_REFERENCE_IMAGES = 6;

function TiersField({ value, onChange, error }: Bound<TypedTier[]>): ReactNode {
  const change = (index: number, changes: Partial<TypedTier>): void =>
    onChange(value.map((it, at) => (at === index ? { ...it, ...changes } : it)));
  return (
    <fieldset className="field">
      <legend>{t('Higher rewards for larger channels', '按粉丝数分档给报酬')}</legend>
      <div className="form">
        {value.map(({ minFollowers, reward }, index) => (
          <div key={index} className="form period">
            <div className="field-row">
              <NumberField
                required
                label={t('From followers', '粉丝数达到')}
                value={minFollowers}
                onChange={(minFollowers) => change(index, { minFollowers })}
              />
              <MoneyField
                label={t('They get', '该档报酬')}
                value={reward}
                onChange={(reward) => change(index, { reward })}
              />
            </div>
            <Button look="quiet" onClick={() => onChange(value.filter((_, at) => at !== index))}>
              {t('Remove this tier', '删除该档')}
            </Button>
          </div>
        ))}
        {value.length < MAX_TIERS && (
          <div>
            <Button onClick={() => onChange([...value, { minFollowers: '', reward: '' }])}>
              {t('Add a tier', '添加一档')}
            </Button>
          </div>
        )}
      </div>
      <Remark error={error} />
    </fieldset>
  );
}

function Folded({
  isInUse,
  hasError,
  children,
}: Record<'isInUse' | 'hasError', boolean> & { children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(isInUse);
  if (hasError && !isOpen) setOpen(true);
  return (
    <details
      className="panel extras"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{t('More options', '更多设置')}</summary>
      <div className="form">{children}</div>
    </details>
  );
}

/** What a first order can do without. It stays folded away until it is wanted. */
export function extraFields(field: Bind<TypedOrder>): ReactNode {
  const [offer, tags] = [field('customerOffer'), field('requiredTags')];
  const [tiers, images] = [field('rewardTiers'), field('referenceImageIds')];
  const all = [offer, tags, tiers, images];
  return (
    <Folded
      hasError={all.some(({ error }) => error)}
      isInUse={all.some(({ value }) => value.length > 0)}
    >
      <TextField
        {...offer}
        label={t('Offer for the influencer’s audience', '粉丝福利')}
        hint={t(
          'Such as a free side dish. Each influencer gets a code to pass on. Enter it at the till, and see who brought customers.',
          '如“送小菜一份”。每位达人会得到一个优惠口令；顾客报口令时在收银台记一笔，即可看到谁带来了客人。',
        )}
      />
      <WordWarning typed={offer.value} />
      <TextField
        {...tags}
        label={t('Tags to use', '必带话题')}
        hint={t(
          'With spaces between them, such as #noodles @yourshop.',
          '用空格分隔，如 #杭州探店 @门店账号。',
        )}
      />
      <WordWarning typed={tags.value} />
      <ImagesField
        {...images}
        purpose="reference"
        max={MAX_REFERENCE_IMAGES}
        label={t('Reference images', '参考图片')}
        hint={t('Anyone who sees the offer sees these.', '能看到招募的人都能看到这些图片。')}
      />
      <TiersField {...tiers} />
    </Folded>
  );
}
