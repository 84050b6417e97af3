import { PhoneNumber, plainText, Refusal } from '@tandian/kernel';

/** What people paste before the account: `支付宝账号：`, `Alipay:`, `mailto:`. */
const LABEL =
  /^(?:(?:我的|支付[宝寶]|收款|[账帐賬帳][号號户戶]|手[机機]|[邮郵]箱|[电電][话話]|[号號][码碼]?|[是为為])[\s:]*|(?:my|alipay|zfb|account|id|e-?mail|mailto|phone|tel)[\s:]+)+/;
const WRAPPING = /^[\s<"'“‘「【]+|[\s>"'”’」】.,;、!]+$/g;
const EMAIL = /^[\w+'%-]+(?:\.[\w+'%-]*)*@(?:[a-z\d-]+\.)+[a-z][a-z\d-]+$/;
const MAINLAND_MOBILE = /^(?:(?:\+|00)?86)?(1[3-9]\d{9})$/;
const WITH_COUNTRY_CODE = /^(?:\(?\+|00|(?=[1-9]\d{0,2}-\d+$))/;

/** Alipay spells a mobile number from outside the mainland `852-91234567`. */
function foreignMobile(text: string): string | undefined {
  if (!WITH_COUNTRY_CODE.test(text)) return undefined;
  try {
    const { e164, national } = PhoneNumber.parseMobile(text.replace(WITH_COUNTRY_CODE, '+'), 'CN');
    return `${e164.slice(1, -national.length)}-${national}`;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The e-mail address or mobile number that was meant, as Alipay knows it. Nothing if it is neither. */
export function alipayAccountIn(typed: string): string | undefined {
  const text = plainText(typed)
    .toLowerCase()
    .replaceAll('。', '.')
    .replace(WRAPPING, '')
    .replace(LABEL, '')
    .replace(WRAPPING, '');
  const address = text.replace(/\s*([@.])\s*/g, '$1');
  if (EMAIL.test(address)) return address;
  return MAINLAND_MOBILE.exec(text.replace(/[\s\p{Pd}()]/gu, ''))?.[1] ?? foreignMobile(text);
}
