import { hasCode, refresh, t } from '@tandian/ui';

export const saved = t('Saved', '已保存');

/**
 * A dialog sends the revision that it was opened with. If a colleague was quicker, the page behind it
 * is read again, so that opening it anew shows their change.
 */
export const refreshingOnConflict = (change: Promise<unknown>): Promise<unknown> =>
  change.catch((error: unknown) => {
    if (hasCode(error, 'changed_meanwhile')) void refresh();
    throw error;
  });
