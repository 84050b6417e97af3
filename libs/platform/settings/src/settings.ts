import { type CountryCode, isSupportedCountry } from '@tandian/kernel';
import { resolve } from 'node:path';
import { z } from 'zod';
import { bankSettingNames, type BankSettings, readBankSettings } from './bank-settings';
import type { Environment } from './env-file';
import { jsonSetting } from './json-setting';
import { mapSettingNames, type MapSettings, readMapSettings } from './map-settings';
import { possibleDecimalsOf } from './possible-decimals';
import {
  providerSettingNames,
  type ProviderSettings,
  readProviderSettings,
} from './provider-settings';
import type { S3Settings } from './s3-settings';
import { readSmsSettings, smsSettingNames, type SmsSettings } from './sms-settings';
import { parseSettings, StartFailure } from './start-failure';

const oneOf = <const Value extends string>(...options: Value[]): z.ZodEnum<Record<Value, Value>> =>
  z.enum(options, `must be ${options.join(' or ')}`);

const wholeNumber = (min: number, max: number): z.ZodType<number, string> => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.int(error).min(min).max(max));
};

const urlOf = (...protocols: string[]): z.ZodString =>
  z
    .string()
    .refine(
      (text) => URL.canParse(text) && protocols.includes(new URL(text).protocol.slice(0, -1)),
      `must be a URL that starts with ${protocols.join(':// or ')}://`,
    );

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const variables = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().optional(),
  DATABASE_URL: urlOf('postgresql', 'postgres').optional(),
  DATABASE_REPLICA_URL: urlOf('postgresql', 'postgres').optional(),
  REDIS_URL: urlOf(
    'redis',
    'rediss',
    'redis+cluster',
    'rediss+cluster',
    'redis+sentinel',
    'rediss+sentinel',
  ).optional(),
  TANDIAN_MODE: oneOf('sandbox', 'live').default('sandbox'),
  TANDIAN_PUBLIC_URL: urlOf('https', 'http').optional(),
  TANDIAN_SECRET_KEY: z.string().min(32, 'must have at least 32 characters').optional(),
  TANDIAN_METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  TANDIAN_DATA_DIR: z.string().default('.tandian'),
  TANDIAN_QUEUE: oneOf('redis', 'postgres').optional(),
  TANDIAN_ADMIN_EMAIL: z.string().optional(),
  TANDIAN_ADMIN_PASSWORD: z.string().optional(),
  TANDIAN_RATE_LIMITS: oneOf('on', 'off').default('on'),
  TANDIAN_SAFEGUARDS: oneOf('on', 'off').default('off'),
  TANDIAN_PROXY_HOPS: wholeNumber(0, 10).default(0),
  TANDIAN_DATABASE_CONNECTIONS: wholeNumber(2, 500).default(15),
  TANDIAN_MAX_REQUESTS: wholeNumber(1, 100_000).default(2000),
  TANDIAN_S3_BUCKET: z.string().optional(),
  TANDIAN_S3_REGION: z.string().default('us-east-1'),
  TANDIAN_S3_ENDPOINT: urlOf('https', 'http').optional(),
  TANDIAN_S3_PATH_STYLE: oneOf('on', 'off').default('off'),
  TANDIAN_S3_ACCESS_KEY_ID: z.string().optional(),
  TANDIAN_S3_SECRET_ACCESS_KEY: z.string().optional(),
  TANDIAN_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent').default('info'),
  TANDIAN_COUNTRY: z
    .custom<CountryCode>(
      (code) => isSupportedCountry(String(code)),
      'must be a two-letter country code, such as CN',
    )
    .default('CN'),
  TANDIAN_CURRENCY: z
    .string()
    .refine(
      (code) => Intl.supportedValuesOf('currency').includes(code),
      'must be a currency code, such as CNY',
    )
    .default('CNY'),
  TANDIAN_CURRENCY_DECIMALS: wholeNumber(0, 4).optional(),
  TANDIAN_TIME_ZONE: z
    .string()
    .refine(isTimeZone, 'must be a time zone, such as Asia/Shanghai')
    .default('Asia/Shanghai'),
  TANDIAN_RULES: jsonSetting.default({}),
});

export const settingNames = [
  ...Object.keys(variables.shape),
  ...providerSettingNames,
  ...smsSettingNames,
  ...mapSettingNames,
  ...bankSettingNames,
];

function s3SettingsOf(given: z.output<typeof variables>): S3Settings | undefined {
  const {
    TANDIAN_S3_BUCKET: bucket,
    TANDIAN_S3_ACCESS_KEY_ID: accessKeyId,
    TANDIAN_S3_SECRET_ACCESS_KEY: secretAccessKey,
  } = given;
  if (!bucket && (accessKeyId ?? given.TANDIAN_S3_ENDPOINT))
    throw new StartFailure('TANDIAN_S3_BUCKET is missing.');
  if (!accessKeyId !== !secretAccessKey)
    throw new StartFailure(
      'TANDIAN_S3_ACCESS_KEY_ID and TANDIAN_S3_SECRET_ACCESS_KEY go together.',
    );
  if (!bucket) return undefined;
  const credentials = accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined;
  return {
    bucket,
    credentials,
    region: given.TANDIAN_S3_REGION,
    endpoint: given.TANDIAN_S3_ENDPOINT,
    forcePathStyle: given.TANDIAN_S3_PATH_STYLE === 'on',
  };
}

function currencyDecimalsOf(given: z.output<typeof variables>): number | undefined {
  const { TANDIAN_CURRENCY: currency, TANDIAN_CURRENCY_DECIMALS: decimals } = given;
  if (decimals === undefined) return undefined;
  const possible = possibleDecimalsOf(currency);
  if (possible.includes(decimals)) return decimals;
  throw new StartFailure(
    `TANDIAN_CURRENCY_DECIMALS must be ${possible.join(' or ')} for ${currency}.`,
  );
}

const schema = variables
  .refine((given) => given.TANDIAN_MODE === 'sandbox' || given.TANDIAN_RATE_LIMITS === 'on', {
    path: ['TANDIAN_RATE_LIMITS'],
    error: 'can be off only in the sandbox',
  })
  .superRefine((given, context) => {
    if (given.TANDIAN_MODE !== 'live') return;
    for (const name of ['TANDIAN_SECRET_KEY', 'TANDIAN_PUBLIC_URL'] as const) {
      if (!given[name])
        context.addIssue({ code: 'custom', path: [name], message: 'must be set in live mode' });
    }
  })
  .transform((given) => ({
    secretKey: given.TANDIAN_SECRET_KEY ?? 'the sandbox keeps no secrets',
    metricsToken: given.TANDIAN_METRICS_TOKEN,
    port: given.PORT,
    host: given.HOST ?? (given.TANDIAN_MODE === 'live' ? '0.0.0.0' : '127.0.0.1'),
    publicUrl: given.TANDIAN_PUBLIC_URL?.replace(/\/$/, ''),
    mode: given.TANDIAN_MODE,
    dataDirectory: resolve(given.TANDIAN_DATA_DIR),
    databaseUrl: given.DATABASE_URL,
    replicaUrl: given.DATABASE_REPLICA_URL,
    maxRequests: given.TANDIAN_MAX_REQUESTS,
    s3: s3SettingsOf(given),
    databaseConnections: given.TANDIAN_DATABASE_CONNECTIONS,
    redisUrl: given.TANDIAN_QUEUE === 'postgres' ? undefined : given.REDIS_URL,
    queue: given.TANDIAN_QUEUE,
    firstAdmin: { email: given.TANDIAN_ADMIN_EMAIL, password: given.TANDIAN_ADMIN_PASSWORD },
    rateLimits: given.TANDIAN_RATE_LIMITS === 'on',
    safeguards: given.TANDIAN_SAFEGUARDS === 'on',
    proxyHops: given.TANDIAN_PROXY_HOPS,
    logLevel: given.TANDIAN_LOG_LEVEL,
    region: {
      country: given.TANDIAN_COUNTRY,
      currency: given.TANDIAN_CURRENCY,
      timeZone: given.TANDIAN_TIME_ZONE,
    },
    /** The database has the last word on these: see `platform.region`. */
    currencyDecimals: currencyDecimalsOf(given),
    /** The business rules, unchecked: each context knows its own. */
    rules: given.TANDIAN_RULES,
  }));

export type Settings = z.output<typeof schema> & {
  readonly providers: ProviderSettings;
  readonly sms: SmsSettings;
  readonly maps: MapSettings;
  readonly bankDetails: BankSettings | undefined;
};

export function readSettings(environment: Environment): Settings {
  const given = Object.fromEntries(
    Object.entries(environment).filter(([, value]) => value?.trim()),
  );
  const general = parseSettings(schema, given);
  const settings = {
    ...general,
    maps: readMapSettings(given, general.mode),
    bankDetails: readBankSettings(given),
  };
  // The sandbox contacts no other host, whatever is set.
  if (settings.mode === 'sandbox') return { ...settings, providers: {}, sms: {} };
  return {
    ...settings,
    providers: readProviderSettings(given, settings.region.currency),
    sms: readSmsSettings(given),
  };
}
