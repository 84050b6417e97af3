import {
  type Bound,
  ChoiceField,
  type Dto,
  FormAction,
  MoneyField,
  Row,
  t,
  Tag,
  TextField,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import {
  parseValue,
  rangeOf,
  type RuleValue,
  shownValue,
  switchNames,
  typedValue,
} from './rule-values';
import { refreshingOnConflict, saved } from './saving';

type Rule = Dto['Rule'];

const setRule = ({ name }: Rule, revision: number, value: RuleValue | null): Promise<unknown> =>
  refreshingOnConflict(
    api.put('/marketplace/rules/{rule}', { rule: name, body: { revision, value } }),
  );

function RuleField({ rule, ...bound }: Bound<string> & { rule: Rule }): ReactNode {
  const { kind, label } = rule;
  if (kind === 'switch')
    return <ChoiceField<string> {...bound} label={label} options={switchNames} />;
  if (kind === 'list')
    return (
      <TextField {...bound} label={label} rows={10} hint={t('One on each line.', '每行一项。')} />
    );
  if (kind === 'money') return <MoneyField {...bound} label={label} hint={rangeOf(rule)} />;
  // A phone's numeric keyboard has no minus sign, which a penalty needs.
  const unit = kind === 'percentage' ? '%' : rule.unit;
  return <TextField {...bound} label={unit ? `${label} (${unit})` : label} hint={rangeOf(rule)} />;
}

function Standing({ rule }: { rule: Rule }): ReactNode {
  const { kind, chosen, pinned, safeguard, setAside } = rule;
  const fallback = shownValue(rule.default, rule);
  return (
    <>
      <span className="inline">
        <span className={`rule-value ${kind}`}>{shownValue(rule.value, rule)}</span>
        {chosen && !setAside && kind !== 'list' && t(`Default: ${fallback}`, `默认：${fallback}`)}
        {pinned && <Tag tone="over">{t('Fixed by the server', '由服务器配置固定')}</Tag>}
        {safeguard && !pinned && (
          <Tag tone="moving">{t('Safeguard: stricter only', '安全措施，只能收紧')}</Tag>
        )}
      </span>
      {setAside && (
        <span className="urgent">
          {t(
            `The value that was set here does not count. ${setAside}`,
            `此前在后台设置的值未生效：${setAside}`,
          )}
        </span>
      )}
    </>
  );
}

export function RuleRow({ rule, revision }: { rule: Rule; revision: number }): ReactNode {
  const isStrictest = rule.safeguard && rule.kind === 'switch';
  const fallback = shownValue(rule.default, rule);
  return (
    <Row title={rule.label} detail={<Standing rule={rule} />}>
      {!rule.pinned && !isStrictest && (
        <FormAction
          label={t('Change', '修改')}
          done={saved}
          initial={{ revision, value: typedValue(rule) }}
          submit={(typed) => setRule(rule, typed.revision, parseValue(typed.value, rule))}
        >
          {(field) => <RuleField {...field('value')} rule={rule} />}
        </FormAction>
      )}
      {rule.chosen && (
        <FormAction
          look="quiet"
          label={t('Reset', '重置')}
          explanation={t(
            `The value that was set here for “${rule.label}” is dropped. The default is: ${fallback}`,
            `将清除“${rule.label}”在后台设置的值。默认值为：${fallback}`,
          )}
          done={saved}
          initial={{ revision }}
          submit={(seen) => setRule(rule, seen.revision, null)}
        />
      )}
    </Row>
  );
}
