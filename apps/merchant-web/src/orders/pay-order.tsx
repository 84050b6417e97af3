import {
  Action,
  type Dto,
  hasCode,
  messageOf,
  money,
  platform,
  refresh,
  t,
  toast,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { api } from '../api';
import { useActing } from '../team/acting';
import { Payment, providerName } from '../wallet/top-up';

const paid = t('Paid', '支付成功');

/** Pays from the balance, and tops up what that lacks on the way. */
export function PayOrder({ order }: { order: Dto['Order'] | Dto['Campaign'] }): ReactNode {
  const [{ id, total }, isCampaign] = [order, 'orderIds' in order];
  const [topUpId, setTopUpId] = useState<string>();
  const { data: wallet } = api.useOne('/wallet');
  const { paymentProviders, rules } = platform();
  const canTopUp = useActing().role === 'owner' && paymentProviders.length > 0;
  // A debt is repaid first, from whatever arrives.
  const missing = wallet ? total.amount - wallet.available.amount + wallet.owed.amount : 0;
  const amount = { ...total, amount: Math.max(missing, rules.minimumTopUp.amount) };
  const pay = (): Promise<unknown> =>
    isCampaign
      ? api.post('/campaigns/{id}/pay', { id, body: { expectedTotal: total } })
      : api.post('/orders/{id}/pay', { id, body: { expectedTotal: total } });

  async function topUpWith(provider: string): Promise<void> {
    const topUp = await api.post('/top-ups', { body: { amount, provider } });
    const body = { topUpId: topUp.id, expectedTotal: total };
    if (isCampaign) await api.post('/campaigns/{id}/pay-after-top-up', { id, body });
    else await api.post('/orders/{id}/pay-after-top-up', { id, body });
    setTopUpId(topUp.id);
  }

  /** The server pays too, within seconds, in case this page has been closed. Either may be first. */
  const payAtOnce = (): void =>
    void pay()
      .then(() => toast(paid))
      .catch((error) => hasCode(error, 'illegal_transition') || toast(messageOf(error), 'bad'))
      .finally(() => void refresh());

  return (
    <>
      {missing > 0 && canTopUp ? (
        paymentProviders.map((provider) => (
          <Action
            key={provider}
            look="primary"
            label={t(
              `Pay ${money(amount)} with ${providerName(provider)}`,
              `${providerName(provider)}支付 ${money(amount)}`,
            )}
            run={() => topUpWith(provider)}
          />
        ))
      ) : (
        <Action
          look="primary"
          disabled={!wallet}
          label={t(`Pay ${money(total)}`, `支付 ${money(total)}`)}
          done={paid}
          run={pay}
        />
      )}
      {topUpId && <Payment id={topUpId} onPaid={payAtOnce} onClose={() => setTopUpId(undefined)} />}
    </>
  );
}
