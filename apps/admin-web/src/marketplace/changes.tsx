import { dateTime, documentNames, type Dto, LegalLink, t, versionName } from '@tandian/ui';
import { ListTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { isProfileField, notSet, profileNames, ProfileValue } from './profile';
import { shownValue } from './rule-values';
import { groupNames } from './rules';

type Change = Dto['SettingChange'];
type Rule = Dto['Rule'];

function settingName({ setting }: Change, rule: Rule | undefined): string {
  if (isProfileField(setting)) return profileNames[setting];
  if (setting === 'terms' || setting === 'privacy') return documentNames[setting];
  return rule
    ? `${groupNames[rule.group]} · ${rule.label}`
    : t('A rule of an earlier release', '旧版本的规则');
}

function shown({ setting }: Change, value: Change['after'], rule: Rule | undefined): ReactNode {
  if (value === null) return notSet;
  if (typeof value === 'string')
    return isProfileField(setting) ? <ProfileValue field={setting} value={value} /> : value;
  if (typeof value === 'number' && (setting === 'terms' || setting === 'privacy'))
    return <LegalLink kind={setting} version={value} label={versionName(value)} />;
  return rule ? shownValue(value, rule) : String(value);
}

export function Changes({ of }: { of: Dto['Marketplace'] }): ReactNode {
  const ruleOf = ({ setting }: Change): Rule | undefined =>
    of.rules.find(({ name }) => name === setting);
  return (
    <ListTable
      from={api.useList('/marketplace/changes')}
      empty={t('Nothing has been changed yet.', '还没有修改记录。')}
      columns={[
        [t('Setting', '设置项'), (it) => settingName(it, ruleOf(it))],
        [t('From', '修改前'), (it) => shown(it, it.before, ruleOf(it))],
        [t('To', '修改后'), (it) => shown(it, it.after, ruleOf(it))],
        [
          t('By', '操作人'),
          (it) => (
            <Link to={`/accounts/${it.adminId}`}>{it.adminName ?? t('Admin', '管理员')}</Link>
          ),
        ],
        [t('When', '时间'), (it) => dateTime(it.changedAt)],
      ]}
    />
  );
}
