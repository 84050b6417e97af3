import type { Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';
import { type PhoneProof, type ProofPorts, provePhone } from '../sign-in/prove-phone';

export interface BindPhoneCommand extends PhoneProof {
  by: Viewer;
}

export const bindPhone =
  (ports: ProofPorts & RecognitionPorts) =>
  async ({ by, ...proof }: BindPhoneCommand): Promise<AccountDto> => {
    await provePhone(ports, proof, 'bind_phone');
    const account = await ports.accounts.update(by.accountId, (it) => it.bindPhone(proof.phone));
    await recognisePerson(ports, account);
    return toAccountDto(account.state, by.party);
  };
