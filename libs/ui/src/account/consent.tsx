import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { customerApi } from '../api/audiences';
import { audience } from '../api/token';
import { Button } from '../elements/button';
import { useKit } from '../elements/kit';
import { toast } from '../elements/toast';
import { Action } from '../forms/action';
import { t } from '../language';
import { useBrand } from '../platform';
import { LegalLink, LegalText } from './legal';

/** Whoever does not agree can still take their money and their data, and leave. */
const OPEN_WITHOUT_CONSENT = /^\/(me|settings|wallet)\/?$/;

/** Asks over the page and not in its place, so that new terms cost nobody a half-filled form. */
export function ConsentRequest(): ReactNode {
  const { Dialog } = useKit();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const brand = useBrand();
  const enabled = audience !== 'admin' && Boolean(brand?.termsVersion);
  const { data } = customerApi.useOne('/me/consent', {}, { enabled });
  const termsVersion = enabled && data?.due && data.termsVersion;
  if (!termsVersion || OPEN_WITHOUT_CONSENT.test(pathname)) return null;

  function decline(): void {
    toast(
      t(
        'Until you agree, only your account and wallet are open.',
        '同意协议前，只能使用账号设置和钱包。',
      ),
    );
    void navigate('/me');
  }

  return (
    <Dialog title={t('Please read our terms', '请阅读用户协议')} onClose={decline}>
      <LegalText kind="terms" version={termsVersion}>
        {brand?.privacyVersion && (
          <div>
            <LegalLink kind="privacy" version={brand.privacyVersion} />
          </div>
        )}
        <small>
          {t(
            'If you do not agree, you can still withdraw your money, download your data or delete your account.',
            '如不同意，你仍可以提现、下载个人数据或注销账号。',
          )}
        </small>
        <div className="spread">
          <Button onClick={decline}>{t('Not now', '暂不同意')}</Button>
          <Action
            look="primary"
            label={t('I agree', '同意并继续')}
            run={() => customerApi.post('/me/consent', { body: { termsVersion } })}
          />
        </div>
      </LegalText>
    </Dialog>
  );
}
