import type { AccountFacade } from '@tandian/contracts';
import { idsWhere, type Rows } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import type { AccountId } from '@tandian/kernel';
import type { SmsOutcome } from '@tandian/sms';
import { nextSmsAttempt, word } from '../../domain/notification';
import { templateVariablesOf } from '../../domain/text-templates';
import { contentOf, type NotificationPlatform } from '../persistence/sql-notification-repository';

type Contact = NonNullable<Awaited<ReturnType<AccountFacade['findContact']>>>;

const WORTH_RETRYING: readonly SmsOutcome['status'][] = [
  'phone_limit',
  'account_limit',
  'failed',
  'unknown',
];

/** A job and not a subscriber, so that a slow provider holds no transaction open and blocks no event. */
export function sendTexts(
  { database, clock, sms, region }: NotificationPlatform,
  accounts: AccountFacade,
): Job {
  function textTo(
    { phone, language: chosen }: Contact,
    row: Rows.Notification,
  ): Promise<SmsOutcome> {
    const language = chosen ?? (phone.country === 'CN' ? 'zh' : 'en');
    const content = contentOf(row);
    const { title, body } = word(content, language, region.timeZone);
    return sms.send({
      kind: 'notice',
      to: phone,
      text: language === 'zh' ? `【探店】${title}：${body}` : `Tandian: ${title}. ${body}`,
      noticeKind: content.kind,
      title,
      variables: templateVariablesOf(content, region.timeZone),
    });
  }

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
    const outcome = contact && (await textTo(contact, row));
    if (outcome && WORTH_RETRYING.includes(outcome.status)) return;
    await notification.updateMany({
      where: { id },
      data: { smsDueAt: null, smsSentAt: outcome?.status === 'sent' ? clock.now() : null },
    });
  }

  return sweep(
    'notification.send-texts',
    (batch) => idsWhere(database.client.notification, { smsDueAt: { lte: clock.now() } }, batch),
    send,
  );
}
