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
type Side = 'before' | 'after';

function settingName({ setting }: Change, rule: Rule | undefined): string {
  if (isProfileField(setting)) return profileNames[setting];
  if (setting === 'terms' || setting === 'privacy') return documentNames[setting];
  return rule
    ? `${groupNames[rule.group]} · ${rule.label}`
    : t('A rule of an earlier release', '旧版本的规则');
}

/** Of a list, only the entries that the other side of the change lacks. */
function ListDifference({
  change,
  side,
  rule,
}: {
  change: Change;
  side: Side;
  rule: Rule;
}): ReactNode {
  const entriesAt = (it: Side): string[] => {
    const value = change[it] ?? rule.default;
    return Array.isArray(value) ? value : [];
  };
  const others = new Set(entriesAt(side === 'before' ? 'after' : 'before'));
  const entries = shownValue(
    entriesAt(side).filter((it) => !others.has(it)),
    rule,
  );
  return side === 'before'
    ? t(`Removed: ${entries}`, `删除：${entries}`)
    : t(`Added: ${entries}`, `新增：${entries}`);
}

function shown(change: Change, side: Side, rule: Rule | undefined): ReactNode {
  if (rule?.kind === 'list') return <ListDifference {...{ change, side, rule }} />;
  const { setting, [side]: value } = change;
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
        [t('From', '修改前'), (it) => shown(it, 'before', ruleOf(it))],
        [t('To', '修改后'), (it) => shown(it, 'after', ruleOf(it))],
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
