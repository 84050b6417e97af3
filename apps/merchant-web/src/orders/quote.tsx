import {
  type Dto,
  Facts,
  Loaded,
  money,
  Notice,
  Panel,
  parseMoney,
  parseNumber,
  t,
  useSettled,
} from '@tandian/ui';
import { priceFacts } from '@tandian/ui/desktop';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api';

export function Affordability({ total }: { total: Dto['Money'] }): ReactNode {
  return (
    <Loaded from={api.useOne('/wallet')}>
      {({ available }) => {
        const missing = { ...total, amount: total.amount - available.amount };
        return missing.amount > 0 ? (
          <Notice>
            {t(
              `Your balance of ${money(available)} is ${money(missing)} short. You add that as you pay.`,
              `余额 ${money(available)}，还差 ${money(missing)}，支付时一并补足即可。`,
            )}
          </Notice>
        ) : (
          <Notice tone="good">
            {t(
              `Your balance of ${money(available)} covers it.`,
              `余额 ${money(available)}，足够支付。`,
            )}
          </Notice>
        );
      }}
    </Loaded>
  );
}

export function LiveQuote(typed: { slots: string; reward: string }): ReactNode {
  const slots = useSettled(typed.slots);
  const reward = useSettled(typed.reward);
  const { data: quote, error } = useQuery({
    queryKey: ['quote', slots, reward],
    enabled: Boolean(slots && reward),
    queryFn: () =>
      api.post('/quotes', {
        body: { slots: parseNumber(slots, 'slots'), reward: parseMoney(reward, 'reward') },
      }),
  });
  return (
    <Panel title={t('Quote', '费用预估')}>
      <div className="stack" aria-live="polite">
        {quote ? (
          <>
            <Facts of={priceFacts(quote)} />
            <Affordability total={quote.total} />
          </>
        ) : (
          <p>{error?.message ?? t('Enter the slots and the reward.', '填写名额和报酬后显示。')}</p>
        )}
        <small>
          {t(
            'The money waits in escrow. A slot that is not completed is refunded, fee included.',
            '款项由平台托管，未完成的名额连同服务费全额退回。',
          )}
        </small>
      </div>
    </Panel>
  );
}
