import type { ShortLinks } from '@tandian/content-links';
import { idsWhere } from '@tandian/database';
import type { Job } from '@tandian/jobs';
import { linkSweep } from '@tandian/short-links';
import { resolveShortProfile } from '../../application/channels/resolve-short-profile';
import type { AccountPorts } from '../../application/ports';
import type { RecognitionPorts } from '../../application/recognise-person';
import type { AccountDatabase } from '../persistence/account-database';

export const shortProfileChecks = (
  database: AccountDatabase,
  ports: RecognitionPorts & Pick<AccountPorts, 'clock'>,
  shortLinks: ShortLinks,
): Job =>
  linkSweep(
    'account.resolve-short-links',
    (batch) =>
      idsWhere(database.client.channel, { linkCheckAt: { lte: ports.clock.now() } }, batch),
    resolveShortProfile(ports, shortLinks),
  );
