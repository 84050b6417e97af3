import { type DialogProps, type Kit, t } from '@tandian/ui';
import { Button } from 'antd-mobile';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

/** The browser's own dialog keeps the focus inside, and closes on a phone's back gesture. */
function Sheet({ title, onClose, children }: DialogProps): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => element.current?.showModal(), []);
  return (
    <dialog
      ref={element}
      className="sheet"
      aria-label={title}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <header className="spread">
        <h2>{title}</h2>
        <button
          type="button"
          className="icon-button"
          aria-label={t('Close', '关闭')}
          onClick={onClose}
        >
          <X aria-hidden />
        </button>
      </header>
      {children}
    </dialog>
  );
}

export const kit: Kit = {
  Button: ({ look, busy, submits, children, ...props }) => (
    <Button
      {...props}
      color={look === 'danger' ? 'danger' : look ? 'primary' : 'default'}
      fill={look === 'quiet' ? 'none' : look === 'danger' ? 'outline' : 'solid'}
      loading={busy}
      loadingText={t('Working…', '处理中…')}
      type={submits ? 'submit' : 'button'}
    >
      {children}
    </Button>
  ),
  // Plain elements, which bring up the phone's own date pickers and keep every ARIA attribute.
  Input: ({ rows, type, onChange, ...props }) =>
    rows ? (
      <textarea
        {...props}
        className="input"
        rows={rows}
        onChange={({ target }) => onChange(target.value)}
      />
    ) : (
      <input
        {...props}
        className="input"
        type={type}
        onChange={({ target }) => onChange(target.value)}
      />
    ),
  Dialog: Sheet,
};
