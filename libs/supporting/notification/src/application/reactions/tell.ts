import type { Money, OrderId, StoreId } from '@tandian/kernel';
import type { Notification, Recipient } from '../../domain/notification';
import type { Audience, Told } from '../../domain/who-is-told/told';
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

async function inboxesOf(directory: Directory, audience: Audience): Promise<Recipient[]> {
  if (audience === 'finance') return directory.staffWith(['finance', 'admin']);
  if (audience === 'admins') return directory.staffWith(['admin']);
  return 'everyRoleOf' in audience ? directory.customerInboxesOf(audience.everyRoleOf) : [audience];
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
    for (const { to, kind, subjectId = occasion.subjectId, staffId, ...own } of told) {
      const facts = {
        name: staffId ? await directory.nameOfStaff(staffId) : name,
        time,
        amount,
        ...own,
      };
      for (const inbox of await inboxesOf(directory, to))
        all.push({ ...inbox, kind, subjectId, facts });
    }
    await notifications.addAll(all);
  };
