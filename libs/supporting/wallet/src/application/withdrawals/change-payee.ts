import type { AccountId } from '@tandian/kernel';
import { assertNotDeleted } from '../../domain/holder/account-holder';
import type { Payee } from '../../domain/withdrawal/payee';
import type { PayeeDto } from '../dto/withdrawal-dto';
import { assertPayable } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export interface ChangePayeeCommand {
  accountId: AccountId;
  payee: Payee;
  code: string;
}

/** A stolen session alone must not be enough to send the balance elsewhere. */
export const changePayee =
  ({ payees, holders, providers }: Pick<WalletPorts, 'payees' | 'holders' | 'providers'>) =>
  async ({ accountId, payee, code }: ChangePayeeCommand): Promise<PayeeDto> => {
    assertPayable(providers, payee);
    await holders.confirmByCode(accountId, code);
    await holders.whileUnchanged([accountId], async () => {
      for (const holder of await holders.find([accountId])) assertNotDeleted(holder);
      await payees.replace(accountId, payee);
    });
    return payee.masked();
  };
