import { values } from '@tandian/contracts';
import type { IncomingMessage } from 'node:http';
import { headerOf } from './exchange';
import { ForbiddenToMember, InvalidMerchantHeader } from './protocol-refusals';
import type { Caller, Roles, Teams } from './route';

export const merchantHeaderOf = (request: IncomingMessage): string | undefined =>
  headerOf(request, 'tandian-merchant');

/**
 * The caller as a member of the business that the header names. The team is read for each request,
 * so a removal or a change of role takes effect at once.
 */
export async function actingFor(
  header: string,
  caller: Caller,
  access: Roles,
  teams: Teams,
): Promise<Caller> {
  const merchantId = values.accountId.safeParse(header).data;
  if (!merchantId) throw InvalidMerchantHeader();
  const memberId = caller.accountId;
  if (merchantId === memberId) return caller;
  const role = await teams.roleOf({ merchantId, memberId });
  if (!access.includes(role)) throw ForbiddenToMember(role);
  return { ...caller, accountId: merchantId, memberId, roles: [role] };
}
