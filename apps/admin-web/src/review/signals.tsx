import { type Dto, Notice, t } from '@tandian/ui';
import type { ReactNode } from 'react';

type Signals = Dto['Task']['signals'];

/** What deserves a second look. Customers are never shown it. */
export function SignalList({ of }: { of: Signals }): ReactNode {
  if (!of?.length) return null;
  return (
    <Notice title={t('Take a second look', '请留意')}>
      <ul className="signals">
        {of.map(({ code, detail }) => (
          <li key={code + detail}>{detail}</li>
        ))}
      </ul>
    </Notice>
  );
}

export const isFlagged = ({ signals }: { signals?: Signals }): boolean => Boolean(signals?.length);
