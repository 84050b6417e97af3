import type { AccountId } from '@tandian/kernel';
import type { AccountPorts } from '../ports';
import type { RecognitionPorts } from '../recognise-person';

export const erasePerson =
  ({
    accounts,
    channels,
    formerIdentities,
    sessions,
  }: RecognitionPorts & Pick<AccountPorts, 'sessions'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    const profiles = (await channels.findAllOf(accountId)).flatMap((it) => it.identities);
    await formerIdentities.remember(accountId, profiles);
    await channels.eraseAllOf(accountId);
    await sessions.closeAll(accountId);
    await accounts.updateEach(await accounts.findSuccessorIds(accountId), (it) =>
      it.outlive(accountId),
    );
  };
