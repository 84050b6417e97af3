import { createPrivateKey, createPublicKey, X509Certificate } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { decodeText, type Environment } from './env-file';
import { parseSettings, StartFailure } from './start-failure';

const secret = z.string().trim();
const origin = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' });

/** A key or certificate: the path of its file, its PEM text, or the bare base64 that Alipay's tools give. */
function pem(
  what: string,
  read: (pem: string) => string,
  labels: readonly string[],
): z.ZodType<string> {
  return secret.transform((given, context) => {
    const text = (
      given.length < 1024 && existsSync(given) ? decodeText(readFileSync(given), given) : given
    )
      .replace(/\\n|\r\n?/g, '\n')
      .trim();
    const candidates = text.includes('-----BEGIN')
      ? [text]
      : labels.map((label) => `-----BEGIN ${label}-----\n${text}\n-----END ${label}-----`);
    for (const candidate of candidates) {
      try {
        return read(candidate);
      } catch {
        // The next label may fit.
      }
    }
    context.addIssue(`must be ${what}, or the path of a file that holds one`);
    return z.NEVER;
  });
}

const privateKey = pem(
  'a private key',
  (text) => createPrivateKey(text).export({ type: 'pkcs8', format: 'pem' }).toString().trim(),
  ['PRIVATE KEY', 'RSA PRIVATE KEY'],
);
const publicKey = pem(
  'a public key',
  (text) => createPublicKey(text).export({ type: 'spki', format: 'pem' }).toString().trim(),
  ['PUBLIC KEY'],
);
const certificate = pem('a certificate', (text) => new X509Certificate(text).subject && text, [
  'CERTIFICATE',
]);

/** What Alipay wants to be told about a transfer's purpose, as `type=content;type=content`. */
const sceneInfo = secret
  .regex(
    /^[^=;]+=[^=;]+(;[^=;]+=[^=;]+)*$/,
    'must be like 佣金报酬说明=探店推广报酬, with ; between several',
  )
  .transform((text) =>
    text.split(';').map((pair) => {
      const [type = '', content = ''] = pair.split('=').map((part) => part.trim());
      return { type, content };
    }),
  );

const groups = {
  alipay: z
    .object({
      ALIPAY_APP_ID: secret,
      ALIPAY_SELLER_ID: secret,
      ALIPAY_PRIVATE_KEY: privateKey,
      ALIPAY_PUBLIC_KEY: publicKey.optional(),
      ALIPAY_APP_CERT: certificate.optional(),
      ALIPAY_PUBLIC_CERT: certificate.optional(),
      ALIPAY_ROOT_CERT: certificate.optional(),
      ALIPAY_TRANSFER_SCENE: secret.min(1).default('佣金报酬'),
      ALIPAY_TRANSFER_SCENE_INFO: sceneInfo.prefault('佣金报酬说明=探店推广报酬'),
      ALIPAY_GATEWAY: origin
        .refine(
          (url) => !url.includes('alipaydev.com'),
          "is Alipay's sandbox, whose money is not real",
        )
        .optional(),
    })
    .superRefine((given, context) => {
      const certificates = ['ALIPAY_APP_CERT', 'ALIPAY_PUBLIC_CERT', 'ALIPAY_ROOT_CERT'] as const;
      const needed = certificates.some((name) => given[name])
        ? certificates
        : (['ALIPAY_PUBLIC_KEY'] as const);
      for (const name of needed.filter((it) => !given[it]))
        context.addIssue({ code: 'custom', path: [name], message: 'is missing' });
    }),
  stripe: z.object({
    STRIPE_SECRET_KEY: secret.refine(
      (key) => !key.includes('_test_'),
      'is a test key, whose money is not real',
    ),
    STRIPE_WEBHOOK_SECRET: secret,
    STRIPE_API_URL: origin.optional(),
  }),
};

export type ProviderSettings = {
  readonly [Name in keyof typeof groups]?: z.output<(typeof groups)[Name]>;
};

export const providerSettingNames = Object.values(groups).flatMap(({ shape }) =>
  Object.keys(shape),
);

/** One setting of a provider turns it on, and then all that it needs must be there. */
export function readProviderSettings(given: Environment, currency: string): ProviderSettings {
  const providers: ProviderSettings = Object.fromEntries(
    Object.entries(groups)
      .filter(([, { shape }]) => Object.keys(shape).some((name) => name in given))
      .map(([name, schema]) => [name, parseSettings<object>(schema, given)]),
  );
  if (!providers.alipay && !providers.stripe)
    throw new StartFailure(
      'Live mode needs a real payment provider: set ALIPAY_APP_ID or STRIPE_SECRET_KEY.',
    );
  if (providers.alipay && currency !== 'CNY')
    throw new StartFailure(
      'ALIPAY_APP_ID is set, but Alipay takes only CNY and TANDIAN_CURRENCY is another.',
    );
  return providers;
}
