import { type Dto, nameOf, phoneText } from '@tandian/ui';

/** Staff may see a phone or an e-mail address, which says more than the name of someone without a nickname. */
export const accountName = (account: Dto['Account']): string =>
  account.nickname ?? phoneText(account.phone) ?? account.email ?? nameOf(account);
