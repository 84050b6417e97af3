import type { Money, OrderId, StoreId } from '@tandian/kernel';
import type { Notification, Recipient } from '../../domain/notification';
import { roleToldOf } from '../../domain/who-is-told/on-a-team';
import type { Told } from '../../domain/who-is-told/told';
import type { Directory } from '../gateways/directory';
import type { NotificationPorts } from '../ports';
/** What a notice says of its event, where the event has it. */
export interface Occasion {
  readonly subjectId: string;
  readonly orderId?: OrderId;
  readonly storeId?: StoreId;
  readonly dueAt?: Date;
  readonly amount?: Money;
}

async function inboxesOf(
  directory: Directory,
  { to: audience, kind }: Pick<Told, 'to' | 'kind'>,
): Promise<Recipient[]> {
  if (audience === 'finance') return directory.staffWith(['finance', 'admin']);
  if (audience === 'admins') return directory.staffWith(['admin']);
  if ('everyRoleOf' in audience) return directory.customerInboxesOf(audience.everyRoleOf);
  const role = audience.party === 'merchant' && roleToldOf(kind);
  return [audience, ...(role ? await directory.membersWith(audience.accountId, role) : [])];
}

/** Puts what a policy has decided into the inboxes that it names. */
export const tell =
  ({ notifications, directory }: NotificationPorts) =>
  async (
    told: readonly Told[],
    { orderId, storeId, dueAt: time, amount, ...occasion }: Occasion,
  ): Promise<void> => {
    if (told.length === 0) return;
    const name = orderId
      ? await directory.nameOfOrder(orderId)
      : storeId && (await directory.nameOfStore(storeId));
    const all: Notification[] = [];
    for (const { to, kind, subjectId = occasion.subjectId, staffId, ownerId, ...own } of told) {
      const business = ownerId && (await directory.nameOfBusiness(ownerId));
      const facts = {
        name: staffId ? await directory.nameOfStaff(staffId) : (business ?? name),
        time,
        amount,
        ...own,
      };
      for (const inbox of await inboxesOf(directory, { to, kind }))
        all.push({ ...inbox, kind, subjectId, facts });
    }
    await notifications.addAll(all);
  };
