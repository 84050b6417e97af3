import type { Clock, Uploads } from '@tandian/kernel';
import type { AccountRules } from '../domain/account-rules';
import type { AccountRepository } from '../domain/account/account-repository';
import type { ChannelRepository } from '../domain/channel/channel';
import type { FormerIdentities } from '../domain/identity';
import type { PhoneVerificationRepository } from '../domain/phone-verification/phone-verification';
import type { TeamRepository } from '../domain/team/team';
import type { AccountQueries } from './account-queries';
import type { AttemptLimits } from './gateways/attempt-limits';
import type { Authenticators } from './gateways/authenticators';
import type { CodeSender } from './gateways/code-sender';
import type { OtherContexts } from './gateways/other-contexts';
import type { Secrets } from './gateways/secrets';
import type { Sessions } from './gateways/sessions';

export interface AccountPorts {
  readonly accounts: AccountRepository;
  readonly channels: ChannelRepository;
  readonly teams: TeamRepository;
  readonly formerIdentities: FormerIdentities;
  readonly verifications: PhoneVerificationRepository;
  readonly queries: AccountQueries;
  readonly sessions: Sessions;
  readonly secrets: Secrets;
  readonly authenticators: Authenticators;
  readonly codeSender: CodeSender;
  readonly attempts: AttemptLimits;
  readonly uploads: Uploads;
  readonly otherContexts: OtherContexts;
  readonly clock: Clock;
  readonly rules: AccountRules;
}
