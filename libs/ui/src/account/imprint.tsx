import type { ReactNode } from 'react';
import { OutsideLink } from '../elements/layout';
import { t } from '../language';
import { useBrand } from '../platform';
import { LegalLink } from './legal';

/** A filing number has to link to the ministry's register. */
const FILING_REGISTER = 'https://beian.miit.gov.cn/';

/** The small print at the foot of a page. It takes no room until the operator has set some. */
export function Imprint(): ReactNode {
  const brand = useBrand();
  if (!brand) return null;
  const { termsVersion, privacyVersion, supportContact, filingNumber } = brand;
  return (
    <div className="imprint">
      {termsVersion && <LegalLink kind="terms" version={termsVersion} />}
      {privacyVersion && <LegalLink kind="privacy" version={privacyVersion} />}
      {supportContact && <span>{t(`Support: ${supportContact}`, `客服：${supportContact}`)}</span>}
      {filingNumber && <OutsideLink to={FILING_REGISTER}>{filingNumber}</OutsideLink>}
    </div>
  );
}
