import type { Viewer } from '@tandian/kernel';
import { assertNotDeleted } from '../../domain/holder/account-holder';
import type { Payee } from '../../domain/withdrawal/payee';
import type { PayeeDto } from '../dto/withdrawal-dto';
import { assertPayable } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export interface ChangePayeeCommand {
  by: Viewer;
  payee: Payee;
  code: string;
}

/** A stolen session alone must not be enough to send the balance elsewhere. */
export const changePayee =
  ({ payees, holders, providers }: Pick<WalletPorts, 'payees' | 'holders' | 'providers'>) =>
  async ({ by, payee, code }: ChangePayeeCommand): Promise<PayeeDto> => {
    assertPayable(providers, payee);
    await holders.confirmByCode(by.accountId, code);
    await holders.whileUnchanged([by.accountId], async () => {
      for (const holder of await holders.find([by.accountId])) assertNotDeleted(holder);
      await payees.replace(by.accountId, payee);
    });
    return payee.masked();
  };
