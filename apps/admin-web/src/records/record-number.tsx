import { recordNumber } from '@tandian/kernel';
import { t } from '@tandian/ui';
import type { ReactNode } from 'react';

/** What a customer reads out, and what the search box finds. */
export function RecordNumber({ id }: { id: string }): ReactNode {
  return (
    <small className="record-number">
      {t('No.', '编号')} <code>{recordNumber(id)}</code>
    </small>
  );
}
