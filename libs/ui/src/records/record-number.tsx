import { recordNumber } from '@tandian/kernel';
import type { ReactNode } from 'react';
import { t } from '../language';

/** What a customer reads out, and what the console's search box finds. */
export function RecordNumber({ id }: { id: string }): ReactNode {
  return (
    <small className="record-number">
      {t('No.', '编号')} <code>{recordNumber(id)}</code>
    </small>
  );
}
