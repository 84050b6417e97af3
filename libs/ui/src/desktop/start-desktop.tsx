import { Button, ConfigProvider, Input, Modal, type ThemeConfig } from 'antd';
import english from 'antd/es/locale/en_GB';
import chinese from 'antd/es/locale/zh_CN';
import { type ReactNode, useRef } from 'react';
import { WithMe } from '../account/me';
import type { DialogProps, Kit } from '../elements/kit';
import { language } from '../language';
import { useBrand } from '../platform';
import { startClient } from '../start';
import './desktop.css';
import { allowStylesMadeByCode } from './style-nonce';

function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const focusFirstControl = (): void =>
    body.current?.querySelector<HTMLElement>('input, textarea, [type=submit]')?.focus();
  return (
    <Modal
      open
      title={title}
      onCancel={onClose}
      afterOpenChange={focusFirstControl}
      footer={null}
      mask={{ closable: false }}
      width={600}
    >
      <div ref={body}>{children}</div>
    </Modal>
  );
}

const kit: Kit = {
  Button: ({ look, busy, submits, ...props }) => (
    <Button
      {...props}
      type={look === 'primary' ? 'primary' : look === 'quiet' ? 'link' : 'default'}
      danger={look === 'danger'}
      loading={busy}
      htmlType={submits ? 'submit' : 'button'}
    />
  ),
  Input: ({ rows, type, onChange, ...props }) => {
    const common = {
      ...props,
      status: props['aria-invalid'] ? ('error' as const) : undefined,
      onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
    };
    return rows ? <Input.TextArea {...common} rows={rows} /> : <Input {...common} type={type} />;
  },
  Dialog,
};

const theme: ThemeConfig = {
  token: {
    colorError: '#b42318',
    colorErrorHover: '#912018',
    colorSuccess: '#1a6b45',
    colorTextBase: '#2b2320',
    colorTextDescription: '#675a52',
    colorTextPlaceholder: '#766960',
    colorBorder: '#d9ccc0',
    colorBorderSecondary: '#ece2d8',
    borderRadius: 8,
    controlHeight: 36,
    fontFamily: 'inherit',
    motion: !matchMedia('(prefers-reduced-motion: reduce)').matches,
  },
  components: {
    Button: { primaryShadow: 'none', defaultShadow: 'none', dangerShadow: 'none' },
    Table: { headerBg: '#faf6f1' },
  },
};

function Themed({ children }: { children: ReactNode }): ReactNode {
  const palette = useBrand()?.palette;
  const colours = palette && {
    colorPrimary: palette.primary,
    colorPrimaryHover: palette.strong,
    colorPrimaryBg: palette.tint,
    colorLink: palette.primary,
    colorLinkHover: palette.strong,
  };
  return (
    <ConfigProvider
      theme={{ ...theme, token: { ...theme.token, ...colours } }}
      locale={language === 'zh' ? chinese : english}
      button={{ autoInsertSpace: false }}
      wave={{ disabled: true }}
    >
      {children}
    </ConfigProvider>
  );
}

export function startDesktop(signIn: ReactNode, signedIn: ReactNode): void {
  allowStylesMadeByCode();
  startClient({ kit, signIn, signedIn: <WithMe>{signedIn}</WithMe> }, (client) => (
    <Themed>{client}</Themed>
  ));
}
