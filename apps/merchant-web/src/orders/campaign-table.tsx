import {
  dateTime,
  type Dto,
  formatOf,
  type Listing,
  money,
  rewardOf,
  Status,
  t,
} from '@tandian/ui';
import { ListTable, statusTitle } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

export function CampaignTable({ from }: { from: Listing<Dto['Campaign']> }): ReactNode {
  return (
    <ListTable
      title={t('Campaigns', '多店活动')}
      from={from}
      empty={t('No campaigns.', '暂无多店活动。')}
      columns={[
        [
          t('Campaign', '活动'),
          ({ id, title, orderIds: { length } }) => (
            <>
              <Link to={`/campaigns/${id}`}>{title}</Link>
              <small>{t(`Stores: ${length}`, `${length} 家门店`)}</small>
            </>
          ),
        ],
        [t('Content', '内容形式'), formatOf],
        [statusTitle, ({ status }) => <Status is={status} />],
        [
          t('Completed', '已完成'),
          (it) => `${it.settledSlots} / ${it.slots * it.orderIds.length}`,
          'right',
        ],
        [t('Reward', '报酬'), rewardOf, 'right'],
        [t('Total', '总额'), ({ total }) => money(total), 'right'],
        [t('Claim by', '报名截止'), ({ claimBy }) => dateTime(claimBy)],
      ]}
    />
  );
}
