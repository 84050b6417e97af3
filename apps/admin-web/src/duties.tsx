import { Notice, roleNames, t, useMe } from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';

export type Duty = 'reviewer' | 'finance' | 'admin' | 'support';

/** Only for leaving out what would be refused. The server decides. */
export function useMay(): (duty: Duty | undefined) => boolean {
  const { roles } = useMe();
  return (duty) => !duty || roles.includes(duty) || roles.includes('admin');
}

/** Such a person looks up single records, and sees no queue, report or list of staff. */
export const useIsOnlySupport = (): boolean => useMe().roles.every((role) => role === 'support');

export function For({ duty, children }: { duty: Duty; children: ReactNode }): ReactNode {
  return useMay()(duty) ? children : null;
}

/** A whole page, for whoever opens it by its address. */
export function PageFor({ duty, children }: { duty: Duty; children: ReactNode }): ReactNode {
  if (useMay()(duty)) return children;
  return (
    <Page title={t('Not for your role', '无权查看')}>
      <Notice>
        {t(
          `This page needs the role ${roleNames[duty]}. An admin can give it to you.`,
          `此页面需要${roleNames[duty]}角色，可请管理员添加。`,
        )}
      </Notice>
    </Page>
  );
}
