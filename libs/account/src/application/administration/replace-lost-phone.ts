import type { AccountId } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import { recognisePerson } from '../recognise-person';
import type { SessionPorts } from '../sign-in/open-session';
import { type PhoneProof, type ProofPorts, provePhone } from '../sign-in/prove-phone';

export interface ReplaceLostPhoneCommand extends PhoneProof {
  accountId: AccountId;
}

/** The admin stands in for the old phone only. Whoever has that phone now is signed out. */
export const replaceLostPhone =
  (ports: ProofPorts & SessionPorts) =>
  async ({ accountId, ...proof }: ReplaceLostPhoneCommand): Promise<AccountDto> => {
    await provePhone(ports, proof, 'change_phone');
    const account = await ports.accounts.update(accountId, (it) => it.changePhone(proof.phone));
    await ports.sessions.closeAll(accountId);
    await recognisePerson(ports, account);
    return toAccountDto(account.state, 'staff');
  };
