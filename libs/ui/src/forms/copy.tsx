import type { ReactNode } from 'react';
import { t } from '../language';
import { Action } from './action';

/** Browsers offer the clipboard only to a secure page. */
export function Copy({ text }: { text: string }): ReactNode {
  return (
    isSecureContext && (
      <Action
        changesNothing
        label={t('Copy', '复制')}
        done={t('Copied', '已复制')}
        run={() => navigator.clipboard.writeText(text)}
      />
    )
  );
}

export function Copyable({ text }: { text: string }): ReactNode {
  return (
    <span className="inline">
      <code>{text}</code>
      <Copy text={text} />
    </span>
  );
}
