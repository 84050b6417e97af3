import { ContentLink, type LinkKind } from '@tandian/content-links';
import { channelEvents } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId, ChannelId, ContentPlatform, ImageId } from '@tandian/kernel';
import {
  rejectionColumns,
  rejectionFrom,
  SqlRepository,
  type Storage,
} from '@tandian/repositories';
import { linkCheckColumns, linkCheckFrom } from '@tandian/short-links';
import {
  Channel,
  type ChannelEvent,
  channelLifeCycle,
  type ChannelRepository,
  type ChannelState,
  type ChannelStatus,
  ProfileTaken,
} from '../../domain/channel/channel';
import type { FormerIdentities } from '../../domain/identity';
import type { AccountDatabase } from './account-database';

const toRow = ({ profile, rejection, ...channel }: ChannelState): Rows.Channel => ({
  ...channel,
  platform: profile.platform,
  linkKind: profile.kind,
  linkTarget: profile.target,
  profileUrl: profile.url,
  ...linkCheckColumns(channel.linkCheck),
  ...rejectionColumns(rejection),
});

export const toChannelState = (row: Rows.Channel): ChannelState => ({
  id: row.id as ChannelId,
  accountId: row.accountId as AccountId,
  status: row.status as ChannelStatus,
  profile: ContentLink.restore({
    platform: row.platform as ContentPlatform,
    kind: row.linkKind as LinkKind,
    target: row.linkTarget,
    url: row.profileUrl,
  }),
  linkCheck: linkCheckFrom(row),
  followers: row.followers,
  approvedFollowers: row.approvedFollowers,
  ownershipProven: row.ownershipProven,
  isChallenge: row.isChallenge,
  screenshotId: row.screenshotId as ImageId | null,
  rejection: rejectionFrom(row),
  waitingSince: row.waitingSince,
  createdAt: row.createdAt,
});

const takeEvents = eventsOf(({ id, accountId, profile, followers }: ChannelState) => ({
  channelId: id,
  accountId,
  platform: profile.platform,
  followers,
})).as<ChannelEvent>({
  Submitted: channelEvents.submitted,
  Approved: channelEvents.approved,
  Rejected: channelEvents.rejected,
  LinkFlagged: channelEvents.linkFlagged,
  Removed: channelEvents.removed,
  Revoked: channelEvents.revoked,
});

export class SqlChannelRepository
  extends SqlRepository<Channel, Rows.Channel, AccountDatabase>
  implements ChannelRepository
{
  constructor(
    storage: Storage<AccountDatabase>,
    private readonly formerIdentities: FormerIdentities,
  ) {
    super(storage, {
      table: 'account.channel',
      subject: channelLifeCycle.subject,
      toRow,
      restore: (row) => Channel.restore(toChannelState(row)),
      takeEvents,
      conflicts: { channel_profile: ProfileTaken },
    });
  }

  async findAllOf(accountId: AccountId): Promise<Channel[]> {
    const rows = await this.client.channel.findMany({ where: { accountId } });
    return rows.map((row) => Channel.restore(toChannelState(row)));
  }

  async findHolderOf({ platform, kind, target }: ContentLink): Promise<Channel | undefined> {
    const [row] = await this.storage.database.query<{ id: ChannelId }[]>`
      SELECT id FROM account.channel WHERE (platform, link_kind, link_target) = (${platform}, ${kind}, ${target})
        AND ((status = 'in_review' AND NOT is_challenge) OR approved_followers IS NOT NULL)`;
    return row && this.find(row.id);
  }

  async eraseAllOf(accountId: AccountId): Promise<void> {
    await this.client.channel.deleteMany({ where: { accountId } });
  }

  protected override async saveChildren(
    { state: { accountId } }: Channel,
    events: readonly ChannelEvent[],
  ): Promise<void> {
    for (const event of events) {
      if ('gaveUp' in event) await this.formerIdentities.remember(accountId, event.gaveUp);
      if (event.type === 'Revoked' && event.neverHad)
        await this.formerIdentities.forget(accountId, event.neverHad);
    }
  }
}
