import { ContentLink } from '@tandian/content-links';
import { expectRoundTrip, usePlatform } from '@tandian/host/testing';
import { addDays, newId, PhoneNumber } from '@tandian/kernel';
import { Account } from '../../domain/account/account';
import { Email } from '../../domain/account/email';
import { Channel } from '../../domain/channel/channel';
import { PhoneVerification } from '../../domain/phone-verification/phone-verification';
import { SqlAccountRepository } from './sql-account-repository';
import { SqlChannelRepository } from './sql-channel-repository';
import { sqlPhoneVerificationRepository } from './sql-phone-verification-repository';

const platform = usePlatform();

const now = new Date('2030-01-01T00:00:00Z');
const phone = PhoneNumber.parse('13800138000', 'CN');

it('stores an account, a channel and the codes of a phone whole', async () => {
  await expectRoundTrip(
    new SqlAccountRepository(platform),
    Account.restore({
      id: newId(),
      status: 'suspended',
      phone,
      email: Email.parse('a@test.example'),
      passwordHash: 'hash',
      totp: { sealedSecret: 'sealed', lastStep: 7 },
      roles: ['merchant', 'influencer'],
      suspensionNote: '暂停',
      suspendedAt: now,
      formerIds: [newId()],
      access: { grantedBy: [newId()], grantedAt: addDays(now, 3) },
      profile: {
        nickname: '𠮷野',
        avatarId: newId(),
        gender: 'other',
        country: '中国',
        province: '浙江',
        city: '杭州',
        interests: ['food', 'pets'],
        language: 'zh',
      },
      createdAt: now,
    }),
  );
  await expectRoundTrip(
    new SqlChannelRepository(platform),
    Channel.restore({
      id: newId(),
      accountId: newId(),
      status: 'in_review',
      profile: ContentLink.find('https://space.bilibili.com/681458622?from=share'),
      linkCheck: {
        flag: 'unresolved',
        pastedUrl: 'https://b23.tv/abcd123',
        leadsTo: null,
        attempts: 2,
        dueAt: now,
      },
      followers: 9,
      approvedFollowers: 5,
      ownershipProven: true,
      isChallenge: true,
      screenshotId: newId(),
      rejection: { reason: 'other', note: '说明' },
      waitingSince: addDays(now, 1),
      createdAt: now,
    }),
  );
  await expectRoundTrip(
    sqlPhoneVerificationRepository(platform),
    PhoneVerification.restore({
      id: phone.e164,
      codes: [{ purpose: 'sign_in', digest: 'digest', expiresAt: addDays(now, 1) }],
      wrongGuesses: [addDays(now, 2)],
      lastUsedAt: now,
    }),
  );
});
