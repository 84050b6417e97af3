import type { Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../account-dto';
import type { AccountPorts } from '../ports';
import { type PhoneProof, type ProofPorts, provePhone } from '../sign-in/prove-phone';

export interface BindPhoneCommand extends PhoneProof {
  by: Viewer;
}

export const bindPhone =
  (ports: ProofPorts & Pick<AccountPorts, 'accounts'>) =>
  async ({ by, ...proof }: BindPhoneCommand): Promise<AccountDto> => {
    await provePhone(ports, proof, 'bind_phone');
    const account = await ports.accounts.update(by.accountId, (it) => it.bindPhone(proof.phone));
    return toAccountDto(account.state, by.party);
  };
