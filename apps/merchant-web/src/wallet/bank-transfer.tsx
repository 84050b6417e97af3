import { Button, Copyable, Facts, t, useKit } from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { api } from '../api';

/** `otherwise` is shown where the operator has given no account. */
export function BankTransfer({ otherwise }: { otherwise?: string }): ReactNode {
  const { Dialog } = useKit();
  const [isOpen, setOpen] = useState(false);
  const { data: details } = api.useOne('/bank-transfer-details');
  const title = t('Top up by bank transfer', '对公转账充值');
  if (!details) return details === null && otherwise;
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {title}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <p className="explanation">
            {t(
              'Write the remark in the transfer, so that we know it is yours. The money reaches your balance when our staff have seen it arrive.',
              '转账时请务必填写附言，以便我们确认来源。财务确认到账后，款项会计入你的余额。',
            )}
          </p>
          <Facts
            of={[
              [t('Account name', '户名'), details.accountName],
              [t('Bank', '开户行'), details.bank],
              [t('Account number', '账号'), <Copyable text={details.accountNumber} />],
              [t('Remark', '附言'), <Copyable text={details.memo} />],
            ]}
          />
        </Dialog>
      )}
    </>
  );
}
