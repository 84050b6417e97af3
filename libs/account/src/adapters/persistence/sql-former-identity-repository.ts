import type { PlatformFor } from '@tandian/context';
import { type AccountId, addDays } from '@tandian/kernel';
import type { AccountRules } from '../../domain/account-rules';
import type { FormerIdentities } from '../../domain/identity';
import type { AccountModels } from './account-database';

export function sqlFormerIdentityRepository(
  { database, cipher, clock }: PlatformFor<AccountModels>,
  rules: AccountRules,
): FormerIdentities {
  return {
    async remember(accountId, identities) {
      const keepUntil = addDays(clock.now(), rules.daysToRemember);
      for (const identity of identities) {
        const key = { fingerprint: cipher.fingerprint(identity), accountId };
        await database.client.formerIdentity.upsert({
          where: { fingerprint_accountId: key },
          create: { ...key, keepUntil },
          update: { keepUntil },
        });
      }
    },
    async forget(accountId, identity) {
      await database.client.formerIdentity.deleteMany({
        where: { fingerprint: cipher.fingerprint(identity), accountId },
      });
    },
    async findHolders(identities) {
      const rows = await database.client.formerIdentity.findMany({
        where: {
          fingerprint: { in: identities.map((identity) => cipher.fingerprint(identity)) },
          keepUntil: { gt: clock.now() },
        },
      });
      return rows.map(({ accountId }) => accountId as AccountId);
    },
  };
}
