import type { ChannelId, Viewer } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';

export interface ApproveChannelCommand {
  channelId: ChannelId;
  by: Viewer;
}

export const approveChannel =
  (ports: RecognitionPorts & Pick<AccountPorts, 'clock'>) =>
  async ({ channelId, by }: ApproveChannelCommand): Promise<ChannelDto> => {
    const { accountId } = (await ports.channels.get(channelId)).state;
    // In one transaction, so that no claim can use the channel before its past is known.
    return ports.accounts.whileLocked(accountId, async () => {
      const channel = await ports.channels.update(channelId, (it) =>
        it.approve(by, ports.clock.now()),
      );
      await recognisePerson(ports, await ports.accounts.get(accountId));
      return toChannelDto(channel.state, by.party);
    });
  };
