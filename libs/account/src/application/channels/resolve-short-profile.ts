import type { ShortLinks } from '@tandian/content-links';
import { type ChannelId, Refusal } from '@tandian/kernel';
import { ProfileTaken } from '../../domain/channel/channel';
import type { AccountPorts } from '../ports';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';

export const resolveShortProfile =
  (ports: RecognitionPorts & Pick<AccountPorts, 'clock'>, shortLinks: ShortLinks) =>
  async (channelId: ChannelId): Promise<void> => {
    const { accounts, channels, clock } = ports;
    const { profile: short, accountId } = (await channels.get(channelId)).state;
    if (short.kind !== 'short') return;
    const link = await shortLinks.follow(short);
    const note = (isTaken: boolean): Promise<unknown> =>
      channels.update(channelId, (channel) =>
        channel.noteDestination(short, link && { link, isTaken }, clock.now()),
      );
    // Only saving can tell, under any race, whether another channel has the profile.
    await note(false).catch((error: unknown) => {
      if (error instanceof Refusal && error.code === ProfileTaken.code) return note(true);
      throw error;
    });
    await recognisePerson(ports, await accounts.get(accountId));
  };
