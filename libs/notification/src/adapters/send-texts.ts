import type { AccountFacade } from '@tandian/contracts';
import type { AccountId } from '@tandian/kernel';
import { idsWhere, type Job, sweep } from '@tandian/platform';
import { nextSmsAttempt, word } from '../domain/notification';
import { contentOf, type NotificationPlatform } from './notification-table';

/** A job and not a subscriber, so that a slow provider holds no transaction open and blocks no event. */
export function sendTexts(
  { database, clock, sms, region }: NotificationPlatform,
  accounts: AccountFacade,
): Job {
  async function send(id: string): Promise<void> {
    const { notification } = database.client;
    const row = await notification.findUnique({ where: { id } });
    if (!row) return;
    // Setting the next attempt first both reserves this one and schedules the retry.
    const { count } = await notification.updateMany({
      where: { id, smsAttempts: row.smsAttempts, smsDueAt: { lte: clock.now() } },
      data: {
        smsAttempts: row.smsAttempts + 1,
        smsDueAt: nextSmsAttempt(row.smsAttempts, clock.now()),
      },
    });
    if (count === 0) return;

    const contact = await accounts.findContact(row.accountId as AccountId);
    if (contact) {
      const language = contact.language ?? (contact.phone.country === 'CN' ? 'zh' : 'en');
      const { title, body } = word(contentOf(row), language, region.timeZone);
      await sms.send({
        kind: 'notice',
        to: contact.phone,
        notice: title,
        text: language === 'zh' ? `【探店】${title}：${body}` : `Tandian: ${title}. ${body}`,
      });
    }
    await notification.updateMany({
      where: { id },
      data: { smsDueAt: null, smsSentAt: contact && clock.now() },
    });
  }

  return sweep(
    'notification.send-texts',
    (batch) => idsWhere(database.client.notification, { smsDueAt: { lte: clock.now() } }, batch),
    send,
  );
}
