import type { TotpCheck } from '../../domain/account/totp';

export interface Authenticators {
  create(label: string): { secret: string; uri: string; sealedSecret: string };
  check(code: string): TotpCheck;
}
