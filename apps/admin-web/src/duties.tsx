import { useMe } from '@tandian/ui';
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
