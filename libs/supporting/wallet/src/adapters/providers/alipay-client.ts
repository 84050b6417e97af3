import { given } from '@tandian/database';
import { addHours, type TopUpId } from '@tandian/kernel';
import { lazy } from '@tandian/runtime';
import type { ProviderSettings } from '@tandian/settings';
import type { AlipaySdk } from 'alipay-sdk';

export type AlipaySettings = NonNullable<ProviderSettings['alipay']>;

export interface AlipayAnswer {
  readonly code: string;
  readonly sub_code?: string;
  readonly [field: string]: string | undefined;
}

export interface AlipayClient {
  readonly sdk: () => Promise<AlipaySdk>;
  /** Rejects unless the answer is signed by Alipay. */
  call(method: string, content: object): Promise<AlipayAnswer>;
}

export const ALIPAY_SUCCESS = '10000';

/** Alipay reads every time as Beijing's, and the SDK would write the server's own. */
export const beijingTime = (time: Date): string =>
  addHours(time, 8).toISOString().slice(0, 19).replace('T', ' ');

/** Alipay's references take letters, digits and underscores only. */
export const toAlipayReference = (id: string): string => id.replaceAll('-', '');

/** Nothing for a reference that some other system gave to its payment. */
export function fromAlipayReference(reference: string): TopUpId | null {
  const parts = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(reference);
  return parts && (parts.slice(1).join('-') as TopUpId);
}

export const unexpectedAnswer = ({ code, sub_code: error }: AlipayAnswer): Error =>
  new Error(`Alipay answered ${error ?? code}.`);

/** Only the code: the text beside it may quote the request, and with it the payee. */
const errorCodeIn = (raw: string): string =>
  (/"sub_code"\s*:\s*"([\w.-]{1,80})"/.exec(raw) ?? /"code"\s*:\s*"(\d{1,10})"/.exec(raw))?.[1] ??
  'no code';

export function alipayClient(settings: AlipaySettings): AlipayClient {
  const sdk = lazy(async () => {
    const { AlipaySdk } = await import('alipay-sdk');
    class Sdk extends AlipaySdk {
      /** Alipay does not sign its answer to a request that it cannot place. The SDK would throw a TypeError. */
      override checkResponseSign(raw: string, key: string, sign: string, traceId: string): void {
        if (!sign) throw new Error(`Alipay answered ${errorCodeIn(raw)}, without a signature.`);
        super.checkResponseSign(raw, key, sign, traceId);
      }
    }
    return new Sdk({
      appId: settings.ALIPAY_APP_ID,
      privateKey: settings.ALIPAY_PRIVATE_KEY,
      keyType: 'PKCS8',
      camelcase: false,
      ...given({
        alipayPublicKey: settings.ALIPAY_PUBLIC_KEY,
        appCertContent: settings.ALIPAY_APP_CERT,
        alipayPublicCertContent: settings.ALIPAY_PUBLIC_CERT,
        alipayRootCertContent: settings.ALIPAY_ROOT_CERT,
        gateway: settings.ALIPAY_GATEWAY,
      }),
    });
  });
  return {
    sdk,
    call: async (method, bizContent) =>
      (await sdk()).exec(
        method,
        { bizContent, timestamp: beijingTime(new Date()) },
        { validateSign: true },
      ),
  };
}
