import {
  ChoiceField,
  FormAction,
  Loaded,
  money,
  MoneyField,
  Notice,
  parseMoney,
  platform,
  refresh,
  t,
  toast,
  useKit,
} from '@tandian/ui';
import { Button as LinkToPay } from 'antd';
import { type ReactNode, useEffect, useState } from 'react';
import { api } from '../api';
import { BankTransfer } from './bank-transfer';

const providerNames: Record<string, string> = {
  sandbox: t('Sandbox', '沙箱'),
  alipay: t('Alipay', '支付宝'),
  bank_transfer: t('Bank transfer', '对公转账'),
  stripe: t('Card (Stripe)', '银行卡（Stripe）'),
};

export const providerName = (provider: string): string => providerNames[provider] ?? provider;

interface PaymentProps {
  readonly id: string;
  readonly onPaid: () => void;
  readonly onClose: () => void;
}

/** The provider's page opens in a tab of its own, and this one waits for the outcome. */
export function Payment({ id, onPaid, onClose }: PaymentProps): ReactNode {
  const { Dialog } = useKit();
  const topUp = api.useOne('/top-ups/{id}', { id }, { pollSeconds: 2 });
  const isPaid = topUp.data?.status === 'paid';
  useEffect(() => {
    if (!isPaid) return;
    onClose();
    onPaid();
  }, [isPaid, onPaid, onClose]);
  return (
    <Dialog title={t('Waiting for your payment', '等待支付')} onClose={onClose}>
      <Loaded from={topUp}>
        {({ amount, payUrl, status }) =>
          status === 'expired' ? (
            <Notice tone="bad">{t('This top-up has expired.', '该笔充值已过期。')}</Notice>
          ) : (
            <div className="empty">
              <b className="price">{money(amount)}</b>
              <LinkToPay type="primary" size="large" href={payUrl} target="_blank" rel="noreferrer">
                {t('Open the payment page', '打开支付页面')}
              </LinkToPay>
              {t('This closes by itself once you have paid.', '支付完成后，本窗口会自动关闭。')}
            </div>
          )
        }
      </Loaded>
    </Dialog>
  );
}

function announceTopUp(): void {
  toast(t('The money is in your balance', '充值已到账'));
  void refresh();
}

export function TopUp(): ReactNode {
  const [id, setId] = useState<string>();
  const providers = platform().paymentProviders;
  if (providers.length === 0)
    return (
      <BankTransfer
        otherwise={t(
          'Top up by bank transfer: ask our staff for the account.',
          '请联系平台通过对公转账充值。',
        )}
      />
    );
  return (
    <>
      <FormAction
        look="primary"
        label={t('Top up', '充值')}
        initial={{ amount: '', provider: providers[0] ?? '' }}
        submit={async ({ amount, provider }) => {
          const body = { amount: parseMoney(amount, 'amount'), provider };
          setId((await api.post('/top-ups', { body })).id);
        }}
      >
        {(field) => (
          <>
            <MoneyField {...field('amount')} label={t('Amount', '金额')} />
            <ChoiceField
              {...field('provider')}
              label={t('Pay with', '支付方式')}
              options={Object.fromEntries(providers.map((it) => [it, providerName(it)]))}
            />
          </>
        )}
      </FormAction>
      <BankTransfer />
      {id && <Payment id={id} onPaid={announceTopUp} onClose={() => setId(undefined)} />}
    </>
  );
}
