import { values } from '@tandian/contracts';
import { teamRoles } from '@tandian/kernel';
import { z } from 'zod';
import type { AccountState } from '../../domain/account/account';
import type { Member } from '../../domain/team/team';

export const memberDto = z
  .object({
    id: values.accountId,
    role: z.enum(teamRoles),
    nickname: z.string().nullable(),
    maskedPhone: z.string().nullable(),
    addedAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Member', description: "Its id is that of the member's own account." });
export type MemberDto = z.output<typeof memberDto>;

export const businessDto = z
  .object({ ...memberDto.shape, status: z.enum(['active', 'suspended']) })
  .meta({
    id: 'Business',
    description:
      "A business that I can act for, in `role`. The id, name and phone are its owner's. Send the id as `Tandian-Merchant`.",
  });
export type BusinessDto = z.output<typeof businessDto>;

export const toMemberDto = (
  { role, addedAt }: Omit<Member, 'id'>,
  { id, profile, phone }: AccountState,
): MemberDto => ({
  id,
  role,
  nickname: profile.nickname,
  maskedPhone: phone?.masked() ?? null,
  addedAt,
  actions: ['change_role', 'remove'],
});

export const toBusinessDto = (member: Omit<Member, 'id'>, owner: AccountState): BusinessDto => ({
  ...toMemberDto(member, owner),
  status: owner.status === 'suspended' ? 'suspended' : 'active',
  actions: ['leave'],
});
