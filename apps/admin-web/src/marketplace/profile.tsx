import {
  type Bound,
  type Dto,
  Facts,
  FormAction,
  ImageField,
  Panel,
  Picture,
  platform,
  t,
  TextField,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { refreshingOnConflict, saved } from './saving';

export const profileNames = {
  name: t('Name', '平台名称'),
  logoId: t('Logo', '标志'),
  colour: t('Colour', '主题色'),
  supportContact: t('Support contact', '客服联系方式'),
  filingNumber: t('ICP filing number', 'ICP备案号'),
};
type Field = keyof typeof profileNames;
const fields = Object.keys(profileNames) as Field[];

export const isProfileField = (setting: string): setting is Field => setting in profileNames;

export const notSet = t('Not set', '未设置');

export function ProfileValue({ field, value }: { field: Field; value: string | null }): ReactNode {
  if (value === null) return notSet;
  if (field === 'logoId') return <Picture id={value} alt={profileNames.logoId} className="logo" />;
  if (field !== 'colour') return value;
  return (
    <span className="inline">
      <i className="swatch" style={{ background: value }} />
      {value}
    </span>
  );
}

function ColourField(bound: Bound<string>): ReactNode {
  const isColour = /^#[\da-f]{6}$/i.test(bound.value);
  return (
    <TextField
      {...bound}
      label={profileNames.colour}
      hint={t(
        'It is darkened where text needs that. A red or a very pale colour is refused.',
        '为保证文字清晰，颜色可能会被自动加深。不能使用接近红色或过浅的颜色。',
      )}
    >
      <input
        type="color"
        className="colour-picker"
        aria-label={t('Pick a shade', '选取颜色')}
        value={isColour ? bound.value : platform().brand.palette.primary}
        onChange={({ target }) => bound.onChange(target.value)}
      />
    </TextField>
  );
}

function EditProfile({ of }: { of: Dto['Marketplace'] }): ReactNode {
  return (
    <FormAction
      look="primary"
      label={t('Edit the brand', '修改品牌')}
      explanation={t(
        'A field that you leave empty keeps its default, or is not shown.',
        '留空的项目将使用默认值，或不显示。',
      )}
      done={saved}
      initial={{
        seen: of,
        name: of.name ?? '',
        logoId: of.logoId,
        colour: of.colour ?? '',
        supportContact: of.supportContact ?? '',
        filingNumber: of.filingNumber ?? '',
      }}
      submit={({ seen, ...typed }) => {
        // Only what was changed is sent, so that a colleague's change to another field stays.
        const changes = fields
          .filter((field) => (typed[field] ?? '').trim() !== (seen[field] ?? ''))
          .map((field) => [field, (typed[field] ?? '').trim() || null] as const);
        const body = { ...Object.fromEntries(changes), revision: seen.revision };
        return refreshingOnConflict(api.patch('/marketplace', { body }));
      }}
    >
      {(field) => (
        <>
          <TextField {...field('name')} label={profileNames.name} />
          <ImageField
            {...field('logoId')}
            label={profileNames.logoId}
            purpose="logo"
            hint={t('A square picture works best.', '建议使用正方形图片。')}
          />
          <ColourField {...field('colour')} />
          <TextField
            {...field('supportContact')}
            label={profileNames.supportContact}
            hint={t('Such as a phone number or an e-mail address.', '例如电话、邮箱或微信号。')}
          />
          <TextField {...field('filingNumber')} label={profileNames.filingNumber} />
        </>
      )}
    </FormAction>
  );
}

export function Profile({ of }: { of: Dto['Marketplace'] }): ReactNode {
  return (
    <Panel title={t('What people see', '对外展示')} extra={<EditProfile of={of} />}>
      <Facts
        of={fields.map((field) => [
          profileNames[field],
          <ProfileValue field={field} value={of[field]} />,
        ])}
      />
    </Panel>
  );
}
