import { values } from '@tandian/contracts';
import { languages, type Party, roles } from '@tandian/kernel';
import { z } from 'zod';
import { accountLifeCycle, type AccountState, accountStatuses } from '../../domain/account/account';
import { genders } from '../../domain/account/profile';
import { isEnrolled } from '../../domain/account/totp';

export const accountDto = z
  .object({
    id: values.accountId,
    status: z.enum(accountStatuses),
    phone: z.string().nullable().describe('In E.164.'),
    email: z.string().nullable(),
    roles: z.array(z.enum(roles)).readonly(),
    nickname: z.string().nullable(),
    avatarId: values.imageId.nullable(),
    gender: z.enum(genders).nullable(),
    country: z.string().nullable(),
    province: z.string().nullable(),
    city: z.string().nullable(),
    interests: z.array(values.category).readonly(),
    language: z.enum(languages).nullable(),
    totpEnrolled: z.boolean(),
    suspensionNote: z.string().nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Account' });
export type AccountDto = z.output<typeof accountDto>;

export const toAccountDto = (account: AccountState, party: Party): AccountDto => ({
  id: account.id,
  status: account.status,
  phone: account.phone?.e164 ?? null,
  email: account.email?.address ?? null,
  roles: account.roles,
  ...account.profile,
  totpEnrolled: isEnrolled(account.totp),
  suspensionNote: account.suspensionNote,
  createdAt: account.createdAt,
  actions: accountLifeCycle.actionsFor(party, account.status),
});

export const sessionDto = z
  .object({ token: z.string(), expiresAt: values.instant, account: accountDto })
  .meta({ id: 'Session' });
export type SessionDto = z.output<typeof sessionDto>;

export const personalDataDto = z
  .object({ account: accountDto, records: z.record(z.string(), z.array(z.unknown())) })
  .meta({ id: 'PersonalData' });
