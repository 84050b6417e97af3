import type { ChannelId, Viewer } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';

export interface ApproveChannelCommand {
  channelId: ChannelId;
  by: Viewer;
  ownershipProven?: boolean;
}

export const approveChannel =
  (ports: RecognitionPorts & Pick<AccountPorts, 'clock' | 'rules'>) =>
  async ({
    channelId,
    by,
    ownershipProven: seen = false,
  }: ApproveChannelCommand): Promise<ChannelDto> => {
    const { accountId, isChallenge, profile } = (await ports.channels.get(channelId)).state;
    // In one transaction, so that no claim can use the channel before its past is known.
    return ports.accounts.whileLocked([accountId], async () => {
      const now = ports.clock.now();
      const holder = isChallenge && seen ? await ports.channels.findHolderOf(profile) : undefined;
      if (holder) await ports.channels.update(holder.state.id, (it) => it.yieldProfile(by, now));
      const channel = await ports.channels.update(channelId, (it) =>
        it.approve(by, now, { seen, required: ports.rules.proofRequired }),
      );
      await recognisePerson(ports, await ports.accounts.get(accountId));
      return toChannelDto(channel.state, by.party);
    });
  };
