import type { ChannelId, Viewer } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface AskForProofCommand {
  channelId: ChannelId;
  by: Viewer;
}

export const askForProof =
  ({ channels, clock }: Pick<AccountPorts, 'channels' | 'clock'>) =>
  async ({ channelId, by }: AskForProofCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.askForProof(by, clock.now()))).state,
      by.party,
    );
