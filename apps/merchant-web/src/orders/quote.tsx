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
import { useActing } from '../team/acting';
import { parseTiers, type TypedTerms, type TypedTier } from './typed-terms';

export function Affordability({ total }: { total: Dto['Money'] }): ReactNode {
  const remedy =
    useActing().role === 'owner'
      ? t('You add that as you pay.', '支付时一并补足即可。')
      : t('Ask the owner to top up.', '请联系店主充值。');
  return (
    <Loaded from={api.useOne('/wallet')}>
      {({ available }) => {
        const missing = { ...total, amount: total.amount - available.amount };
        return missing.amount > 0 ? (
          <Notice>
            {t(
              `Your balance of ${money(available)} is ${money(missing)} short. ${remedy}`,
              `余额 ${money(available)}，还差 ${money(missing)}，${remedy}`,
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

interface LiveQuoteProps {
  readonly typed: TypedTerms;
  /** For a campaign. */
  readonly stores?: number;
  readonly children: ReactNode;
}

export function LiveQuote({ typed, stores, children }: LiveQuoteProps): ReactNode {
  const slots = useSettled(typed.slots);
  const reward = useSettled(typed.reward);
  const tiers = useSettled(
    JSON.stringify(typed.rewardTiers.filter((it) => it.minFollowers && it.reward)),
  );
  const { data: quote, error } = useQuery({
    queryKey: ['quote', slots, reward, tiers, stores],
    enabled: Boolean(slots && reward) && stores !== 0,
    queryFn: () =>
      api.post('/quotes', {
        body: {
          slots: parseNumber(slots, 'slots'),
          reward: parseMoney(reward, 'reward'),
          rewardTiers: parseTiers(JSON.parse(tiers) as TypedTier[]),
          stores,
        },
      }),
  });
  const missing =
    stores === 0
      ? t('Choose the stores.', '选择门店后显示。')
      : t('Enter the slots and the reward.', '填写名额和报酬后显示。');
  return (
    <Panel title={t('Quote', '费用预估')}>
      <div className="stack" aria-live="polite">
        {quote ? (
          <>
            <Facts of={priceFacts(quote, stores)} />
            <Affordability total={quote.total} />
          </>
        ) : (
          <p>{error?.message ?? missing}</p>
        )}
        <small>
          {t(
            'The money waits in escrow. A slot that is not completed is refunded, fee included.',
            '款项由平台托管，未完成的名额连同服务费全额退回。',
          )}
        </small>
        {children}
      </div>
    </Panel>
  );
}
