import { type ReactNode, useEffect } from 'react';
import { customerApi, type Dto } from '../api/audiences';
import { useWhole } from '../api/typed-api';
import { Panel } from '../elements/layout';
import { Loaded } from '../elements/loaded';
import { TextField } from '../forms/fields';
import { Form } from '../forms/form';
import { ImagesField } from '../forms/images-field';
import { t } from '../language';
import { Messages } from '../records/messages';

export function Conversation({ task: { id, conversation } }: { task: Dto['Task'] }): ReactNode {
  const messages = useWhole(
    customerApi.useList('/tasks/{id}/messages', { id, query: { limit: 100 } }, { pollSeconds: 4 }),
  );
  const upTo = messages.data?.at(-1)?.number;
  const hasUnread = Boolean(conversation?.unread);
  useEffect(() => {
    // If this fails, the messages only go on counting as unread.
    if (upTo && hasUnread)
      customerApi.post('/tasks/{id}/messages/read', { id, body: { upTo } }).catch(() => null);
  }, [id, upTo, hasUnread]);

  const isOpen = conversation?.actions.includes('send');
  if (!isOpen && !conversation?.length) return null;
  return (
    <Panel title={t('Messages', '留言')}>
      <div className="stack">
        <Loaded from={messages}>{(all) => all.length > 0 && <Messages of={all} />}</Loaded>
        {isOpen ? (
          <Form
            keepAs="message"
            clearsWhenSent
            initial={{ text: '', imageIds: [] as string[] }}
            submitLabel={t('Send', '发送')}
            submit={(body) => customerApi.post('/tasks/{id}/messages', { id, body })}
          >
            {(field) => (
              <>
                <TextField
                  {...field('text')}
                  label={t('Your message', '给对方留言')}
                  hint={t(
                    'Our staff can read this conversation only during a dispute.',
                    '仅在发生争议时，平台才会查看留言。',
                  )}
                  rows={2}
                />
                <ImagesField
                  {...field('imageIds')}
                  label={t('Attach pictures', '附图')}
                  purpose="evidence"
                />
              </>
            )}
          </Form>
        ) : (
          <small>
            {t('The task has ended, so nothing more can be sent.', '任务已终止，不能再留言。')}
          </small>
        )}
      </div>
    </Panel>
  );
}
