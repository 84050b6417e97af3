import { groupedListLookup, listOf } from '@tandian/database';
import { addDays, addHours } from '@tandian/kernel';
import { hash, randomBytes } from 'node:crypto';
import type { Sessions, SignedIn } from '../../application/gateways/sessions';
import type { AccountRules } from '../../domain/account-rules';
import type { AccountDatabase } from './account-database';

/** A token is 256 random bits, so a fast hash is enough to make a stolen table useless. */
const hashOf = (token: string): string => hash('sha256', token);

/** Sessions go by real time. Each request reads its own, so signing out takes effect at once. */
export function sqlSessionRepository(
  database: AccountDatabase,
  rules: AccountRules,
  { totpRequired }: { totpRequired: boolean },
): Sessions {
  const findByHash = groupedListLookup(database, async (hashes: string[]) => {
    const rows = await database.query<(SignedIn & { hash: string })[]>`
      SELECT token_hash AS hash, account_id AS "accountId", party, roles, language,
        ${totpRequired} AND party = 'staff' AND totp_step IS NULL AS "mustEnrol"
      FROM account.session JOIN account.account ON account.id = account_id
      WHERE token_hash = ANY(${listOf(hashes, 'text')}) AND expires_at > now() AND status = 'active'`;
    return new Map(rows.map(({ hash, ...signedIn }) => [hash, signedIn]));
  });

  return {
    async open(accountId, party) {
      const token = randomBytes(32).toString('base64url');
      const expiresAt =
        party === 'staff'
          ? addHours(new Date(), rules.staffSessionHours)
          : addDays(new Date(), rules.sessionDays);
      await database.client.session.createMany({
        data: { tokenHash: hashOf(token), accountId, party, expiresAt },
      });
      return { token, expiresAt };
    },
    async identify(token, party) {
      const [signedIn = null] = await findByHash([hashOf(token)]);
      return signedIn?.party === party ? signedIn : null;
    },
    async close(token) {
      await database.client.session.deleteMany({ where: { tokenHash: hashOf(token) } });
    },
    async closeAll(accountId, exceptToken = '') {
      await database.client.session.deleteMany({
        where: { accountId, tokenHash: { not: hashOf(exceptToken) } },
      });
    },
  };
}
