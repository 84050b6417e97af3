import type { RateLimiter, RateLimits } from '@tandian/redis';
import type { AttemptLimits } from '../../application/gateways/attempt-limits';
import type { AccountRules } from '../../domain/account-rules';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

export function rateLimitedAttempts(rateLimits: RateLimits, rules: AccountRules): AttemptLimits {
  const codes = (name: string, allowed: () => number, perSeconds: number): RateLimiter =>
    rateLimits({ name: `codes-${name}`, allowed, perSeconds, withoutRedis: 'refuse' });
  const logins = (name: string, allowed: number): RateLimiter =>
    rateLimits({ name, allowed, perSeconds: HOUR, withoutRedis: 'count_locally' });

  const codesByAddress = codes('address', () => rules.codesPerAddressPerHour, HOUR);
  const codesByMinute = codes('phone-minute', () => rules.codesPerPhonePerMinute, MINUTE);
  const codesByDay = codes('phone-day', () => rules.codesPerPhonePerDay, DAY);
  const codesInAll = codes('all', () => rules.codesPerDay, DAY);
  const passwordsFromAddress = logins('password-address', 30);
  const passwordsInAll = logins('password', 200);
  const signUps = logins('sign-up', 30);

  // The narrowest limit comes first, so that one abuser is stopped before using up everyone's share.
  return {
    async countCode({ e164 }, address) {
      await codesByAddress(address);
      await codesByMinute(e164);
      await codesByDay(e164);
      await codesInAll('');
    },
    async countPassword(login, address) {
      await passwordsFromAddress(`${login} ${address}`);
      await passwordsInAll(login);
    },
    countSignUp: signUps,
  };
}
