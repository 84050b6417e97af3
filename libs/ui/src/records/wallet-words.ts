import type { Dto } from '../api/audiences';
import { dateTime } from '../format/time';
import { t } from '../language';
import { businessNow } from '../platform';

/** With its store, since a chain gives many orders one title. It is empty where there is no order. */
export const orderNameOf = ({
  orderTitle,
  storeName,
}: Pick<Dto['Entry'], 'orderTitle' | 'storeName'>): string =>
  [storeName, orderTitle].filter(Boolean).join(' · ');

export function expectedTimeOf({ expectedBy }: Dto['Withdrawal']): string | null {
  if (!expectedBy) return null;
  const time = dateTime(expectedBy);
  return Date.parse(expectedBy) > businessNow()
    ? t(`Expected by ${time}.`, `预计 ${time} 前到账。`)
    : t(`It was expected by ${time}, and is late.`, `原预计 ${time} 前到账，现已延迟。`);
}
