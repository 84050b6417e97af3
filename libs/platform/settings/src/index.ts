export { withEnvFile } from './env-file';
export { geocoderNames, type GeocoderSettings } from './map-settings';
export { decimalsInNode, possibleDecimalsOf } from './possible-decimals';
export type { ProviderSettings } from './provider-settings';
export type { S3Settings } from './s3-settings';
export { readSettings, settingNames, type Settings } from './settings';
export { readSmsSettings, type SmsSettings } from './sms-settings';
export { parseSettings, StartFailure } from './start-failure';
