import { ConfirmedAction, LinkButton, Notice, Panel, Row, t, Tag } from '@tandian/ui';
import { personOf } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { useActing } from './acting';
import { roleNames, teamTitle } from './team-page';

/** Above every page, for someone who is on a team, so that they always know whose money they spend. */
export function ActingReminder(): ReactNode {
  const { business, businesses, lost } = useActing();
  if (lost)
    return (
      <Notice>
        {t(
          `You are no longer on the team of ${personOf(lost)}. You now act for your own business.`,
          `你已不在 ${personOf(lost)} 的团队中，当前是你自己的商家账号。`,
        )}
      </Notice>
    );
  if (businesses.length === 0) return null;
  return (
    <Notice tone="moving">
      {business
        ? t(
            `You act for ${personOf(business)}, as ${roleNames[business.role].toLowerCase()}. `,
            `你正以${roleNames[business.role]}身份代表 ${personOf(business)}。`,
          )
        : t('You act for your own business. ', '当前是你自己的商家账号。')}
      <Link to="/me">{t('Switch', '切换')}</Link>
    </Notice>
  );
}

/** On the page of one's own account. */
export function Businesses(): ReactNode {
  const { business: current, businesses } = useActing();
  const switchTo = (id: string): ReactNode =>
    id === (current?.id ?? 'own') ? (
      <Tag tone="good">{t('Current', '当前')}</Tag>
    ) : (
      <LinkButton to={`/?business=${id}`}>{t('Switch', '切换')}</LinkButton>
    );
  return (
    <Panel>
      {!current && (
        <Row
          to="/team"
          title={teamTitle}
          detail={t('Let a manager or an accountant act for you.', '让运营或会计帮你打理。')}
        />
      )}
      {businesses.length > 0 && (
        <Row title={t('My own business', '我自己的商家账号')}>{switchTo('own')}</Row>
      )}
      {businesses.map(({ id, status, role, ...owner }) => (
        <Row key={id} title={personOf({ id, ...owner })} detail={roleNames[role]}>
          {status === 'active' ? switchTo(id) : <Tag tone="bad">{t('Suspended', '已停用')}</Tag>}
          <ConfirmedAction
            look="quiet"
            label={t('Leave the team', '退出团队')}
            explanation={t(
              'You lose access at once, and only the owner can add you again.',
              '退出后立即失去权限，只有店主能重新添加你。',
            )}
            run={() => api.post('/businesses/{id}/leave', { id })}
          />
        </Row>
      ))}
    </Panel>
  );
}
