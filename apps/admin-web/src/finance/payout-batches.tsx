import { recordNumber, timeOfId } from '@tandian/kernel';
import {
  Action,
  dateTime,
  Downloads,
  type Dto,
  FormAction,
  money,
  MoneyField,
  parseMoney,
  Status,
  t,
} from '@tandian/ui';
import { actionsTitle, createdTitle, ListTable, statusTitle } from '@tandian/ui/desktop';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { BulkOutcomes } from './bulk-outcomes';

interface MarkBatchPaidProps {
  readonly batch: Dto['PayoutBatch'];
  readonly onMarked: (outcomes: Dto['WithdrawalOutcomes']) => void;
}

/** The total is typed and not filled in, because it must come from the bank. */
function MarkBatchPaid({ batch: { id, openLines }, onMarked }: MarkBatchPaidProps): ReactNode {
  return (
    <FormAction
      look="primary"
      label={t('Mark all as paid', '整批标记已到账')}
      explanation={t(
        `Lines still to mark: ${openLines}. First mark any that the bank could not pay. Lines on hold are left as they are.`,
        `待标记 ${openLines} 笔。如有银行未能支付的明细，请先逐笔标记失败。暂停打款的明细不会被标记。`,
      )}
      initial={{ total: '' }}
      submit={async ({ total }) =>
        onMarked(
          await api.post('/payout-batches/{id}/mark-paid', {
            id,
            body: { total: parseMoney(total, 'total') },
          }),
        )
      }
    >
      {(field) => (
        <MoneyField
          {...field('total')}
          label={t('Total that the bank paid', '银行实付总额')}
          hint={t(
            'From the bank’s receipt, less any lines that you have already marked as paid.',
            '以银行回单为准，不含已标记到账的明细。',
          )}
        />
      )}
    </FormAction>
  );
}

export function PayoutBatches(): ReactNode {
  const [outcomes, setOutcomes] = useState<Dto['WithdrawalOutcomes']>();
  return (
    <>
      <BulkOutcomes
        of={outcomes}
        done={t('Marked as paid', '已标记到账')}
        onClose={() => setOutcomes(undefined)}
      />
      <ListTable
        from={api.useList('/payout-batches')}
        filters={
          <small>
            {t(
              'Batch the approved bank withdrawals, give the file to the bank, then mark the result. Lines on hold are left out. Upload the CSV as it is: a spreadsheet would round its account numbers.',
              '将已通过的银行卡提现生成批次，把文件交给银行，再标记结果。暂停打款的不在其中。CSV 请直接上传，用表格软件打开会丢失账号末位。',
            )}
          </small>
        }
        extra={
          <Action
            look="primary"
            label={t('Make a batch', '生成批次')}
            run={() => api.post('/payout-batches')}
          />
        }
        empty={t('No batches yet.', '暂无批次。')}
        columns={[
          [
            t('Batch', '批次'),
            ({ id }) => <Link to={`/payments?batchId=${id}`}>{recordNumber(id)}</Link>,
          ],
          [createdTitle, ({ id }) => dateTime(timeOfId(id).toISOString())],
          [t('Total', '总额'), ({ total }) => money(total), 'right'],
          [
            t('Lines to mark', '待标记'),
            ({ lines, openLines }) => `${openLines} / ${lines}`,
            'right',
          ],
          [statusTitle, ({ status }) => <Status is={status} of="finance" />],
          [
            t('File for the bank', '银行文件'),
            ({ id, openLines }) =>
              openLines > 0 && (
                <Downloads
                  save={(format) =>
                    api.download('/payout-batches/{id}/file', { id, query: { format } })
                  }
                />
              ),
          ],
          [
            actionsTitle,
            (batch) =>
              batch.openLines > 0 && <MarkBatchPaid batch={batch} onMarked={setOutcomes} />,
          ],
        ]}
      />
    </>
  );
}
