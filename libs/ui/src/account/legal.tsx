import { type ReactNode, useState } from 'react';
import { useFilters } from '../address';
import { commonApi, type Dto } from '../api/audiences';
import { useKit } from '../elements/kit';
import { Loaded } from '../elements/loaded';
import { dateTime } from '../format/time';
import { t } from '../language';
import { useBrand } from '../platform';
import './legal.css';

export type DocumentKind = Dto['LegalDocument']['kind'];

export const documentNames: Record<DocumentKind, string> = {
  terms: t('Terms of service', '用户协议'),
  privacy: t('Privacy policy', '隐私政策'),
};

export const versionName = (version: number): string => t(`Version ${version}`, `第 ${version} 版`);

interface Version {
  readonly kind: DocumentKind;
  readonly version: number;
}

/** What is given as `children` appears only once the text has. */
export function LegalText({
  kind,
  version,
  children,
}: Version & { children?: ReactNode }): ReactNode {
  return (
    <Loaded from={commonApi.useOne('/legal/{kind}', { kind, query: { version } })}>
      {({ text, publishedAt }) => (
        <div className="stack">
          <small>
            {versionName(version)} · {dateTime(publishedAt)}
          </small>
          <div className="legal-text" role="region" aria-label={documentNames[kind]} tabIndex={0}>
            {text}
          </div>
          {children}
        </div>
      )}
    </Loaded>
  );
}

function LegalDialog({ onClose, ...which }: Version & { onClose: () => void }): ReactNode {
  const { Dialog } = useKit();
  return (
    <Dialog title={documentNames[which.kind]} onClose={onClose}>
      <LegalText {...which} />
    </Dialog>
  );
}

export function LegalLink({ label, ...which }: Version & { label?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="legal-link"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {label ?? documentNames[which.kind]}
      </button>
      {isOpen && <LegalDialog {...which} onClose={() => setOpen(false)} />}
    </>
  );
}

/** Opens the document that the address names with `?legal=terms` or `?legal=privacy`. */
export function LinkedDocument(): ReactNode {
  const [{ legal }, filter] = useFilters<{ legal: string }>();
  const brand = useBrand();
  if (legal !== 'terms' && legal !== 'privacy') return null;
  const version = brand?.[`${legal}Version`];
  return (
    version && <LegalDialog kind={legal} version={version} onClose={() => filter({ legal: '' })} />
  );
}
