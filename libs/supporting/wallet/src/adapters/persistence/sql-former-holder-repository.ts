import type { Rows } from '@tandian/database';
import type { AccountId } from '@tandian/kernel';
import { SqlRepository } from '@tandian/repositories';
import type { Cipher } from '@tandian/runtime';
import { FormerHolder, type FormerHolderRepository } from '../../domain/holder/former-holder';
import type { WalletPlatform } from './wallet-database';

const purposeOf = (accountId: string): string => `former-holder:${accountId}`;

export const openKeptName = (cipher: Cipher, accountId: string, sealed: string): string =>
  cipher.open(sealed, purposeOf(accountId));

export const sqlFormerHolderRepository = (platform: WalletPlatform): FormerHolderRepository =>
  new SqlRepository<FormerHolder, Rows.FormerHolder>(platform, {
    table: 'wallet.former_holder',
    subject: { en: 'deleted account', zh: '已注销的账号' },
    toRow: ({ name, ...holder }) => ({
      ...holder,
      name: name && platform.cipher.seal(name, purposeOf(holder.id)),
    }),
    restore: ({ id, name, nameKeptUntil, successorId }) =>
      FormerHolder.restore({
        id: id as AccountId,
        name: name && openKeptName(platform.cipher, id, name),
        nameKeptUntil,
        successorId: successorId as AccountId | null,
      }),
  });
