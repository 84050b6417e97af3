import type { Viewer } from '@tandian/kernel';
import { WrongCode } from '../../domain/phone-verification/phone-verification';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';
import { type PhoneProof, type ProofPorts, provePhone } from '../sign-in/prove-phone';

export interface ChangePhoneCommand extends PhoneProof {
  by: Viewer;
  /** The code that was sent to the present phone. */
  oldCode: string;
}

export const changePhone =
  (ports: ProofPorts & RecognitionPorts) =>
  async ({ by, oldCode, ...proof }: ChangePhoneCommand): Promise<AccountDto> => {
    const oldPhone = (await ports.accounts.get(by.accountId)).boundPhone();
    await provePhone(ports, { phone: oldPhone, code: oldCode }, 'change_phone', () =>
      WrongCode('oldCode'),
    );
    await provePhone(ports, proof, 'change_phone');
    const account = await ports.accounts.update(by.accountId, (it) => it.changePhone(proof.phone));
    await recognisePerson(ports, account);
    return toAccountDto(account.state, by.party);
  };
