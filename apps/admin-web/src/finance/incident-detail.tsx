import { currencySign, type Dto, platform, t } from '@tandian/ui';
import type { ReactNode } from 'react';

/** What finance copies into a provider's own search: one of our ids, or one of theirs. */
const REFERENCE = /([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}[\w:-]*|\b[a-z]+_\w+)/;

/** The text is stored as the books word it. A sum in another currency keeps its code. */
export function IncidentDetail({ of }: { of: Dto['Incident'] }): ReactNode {
  const parts = t(of.detail, of.detailZh ?? of.detail)
    .replaceAll(`${platform().currency} `, currencySign())
    .split(REFERENCE);
  return (
    <small>
      {parts.map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </small>
  );
}
