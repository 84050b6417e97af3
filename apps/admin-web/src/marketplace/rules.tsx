import { type Dto, entriesOf, Panel, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { RuleRow } from './rule-row';

type Group = Dto['Rule']['group'];

export const groupNames: Record<Group, string> = {
  orders: t('Orders and fees', '订单与服务费'),
  tasks: t('Tasks', '任务'),
  credit: t('Credit', '信用分'),
  money: t('Money', '资金'),
  trust: t('Trust', '风控'),
  stores: t('Stores', '门店'),
  accounts: t('Accounts', '账号'),
  words: t('Listed words', '敏感词'),
};

function RuleGroup({ of, group }: { of: Dto['Marketplace']; group: Group }): ReactNode {
  return (
    <Panel title={groupNames[group]}>
      {of.rules
        .filter((rule) => rule.group === group)
        .map((rule) => (
          <RuleRow key={rule.name} rule={rule} revision={of.revision} />
        ))}
    </Panel>
  );
}

export function BusinessRules({ of }: { of: Dto['Marketplace'] }): ReactNode {
  return (
    <div className="stack narrow rules">
      <p>
        {t(
          'A change counts within seconds. A paid order keeps its price, and a running task its time limits.',
          '修改会在几秒内生效。已支付订单的价格和进行中任务的期限不受影响。',
        )}
      </p>
      {entriesOf(groupNames).map(
        ([group]) => group !== 'words' && <RuleGroup key={group} of={of} group={group} />,
      )}
    </div>
  );
}

export function WordLists({ of }: { of: Dto['Marketplace'] }): ReactNode {
  return (
    <div className="stack narrow rules">
      <p>
        {t(
          'A listed word refuses nothing. It warns the merchant who types it, and is shown to reviewers.',
          '敏感词不会拦截内容，只会提醒正在输入的商家，并向审核员提示风险。',
        )}
      </p>
      <RuleGroup of={of} group="words" />
    </div>
  );
}
