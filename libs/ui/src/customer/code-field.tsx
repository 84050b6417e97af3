import { type ReactNode, useEffect, useState } from 'react';
import { customerApi, type MerchantPaths } from '../api/audiences';
import type { BodyOf, Operation } from '../api/operation';
import { messageOf, Problem } from '../api/problem';
import { Button } from '../elements/button';
import { NumberField, TextField } from '../forms/fields';
import type { Bound } from '../forms/form';
import { useCommand } from '../forms/use-command';
import { t } from '../language';

const RESEND_SECONDS = 60;

export function PhoneField(props: Bound<string> & { label?: string; hint?: string }): ReactNode {
  return (
    <TextField required label={t('Phone', '手机号')} type="tel" autoComplete="tel" {...props} />
  );
}

interface CodeProps extends Bound<string> {
  readonly label?: string;
  readonly phone: string;
  readonly purpose: BodyOf<Operation<MerchantPaths, '/verification-codes', 'post'>>['purpose'];
}

/** An SMS code, with the button that sends it. */
export function CodeField({ phone, purpose, label, ...bound }: CodeProps): ReactNode {
  const [sent, setSent] = useState<{ to: string; wait: number; hint: string }>();
  const [failure, setFailure] = useState<string>();
  const { busy, run } = useCommand({
    changesNothing: true,
    onFailure: (error) =>
      setFailure((error instanceof Problem && error.errors[0]?.message) || messageOf(error)),
  });
  useEffect(() => {
    if (!sent?.wait) return undefined;
    const timer = setTimeout(() => setSent({ ...sent, wait: sent.wait - 1 }), 1000);
    return () => clearTimeout(timer);
  }, [sent]);

  async function send(): Promise<void> {
    setFailure(undefined);
    const { sandboxCode } = await customerApi.post('/verification-codes', {
      body: { phone, purpose },
    });
    if (sandboxCode) bound.onChange(sandboxCode);
    const hint = sandboxCode
      ? t(
          'The sandbox sends no SMS, so the code is filled in.',
          '沙箱不发送短信，已自动填入验证码。',
        )
      : t(`Sent to ${phone}.`, `已发送至 ${phone}。`);
    setSent({ to: phone, wait: RESEND_SECONDS, hint });
  }

  const wait = sent?.to === phone ? sent.wait : 0;
  return (
    <NumberField
      {...bound}
      required
      label={label ?? t('SMS code', '验证码')}
      autoComplete="one-time-code"
      error={failure ?? bound.error}
      hint={sent?.hint}
    >
      <Button busy={busy} disabled={wait > 0} onClick={() => run(send)}>
        {wait > 0 ? t(`Again in ${wait} s`, `${wait} 秒后重发`) : t('Send code', '获取验证码')}
      </Button>
    </NumberField>
  );
}
