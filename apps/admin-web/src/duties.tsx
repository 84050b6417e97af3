import { useMe } from '@tandian/ui';
import type { ReactNode } from 'react';

export type Duty = 'reviewer' | 'finance' | 'admin';

/** Only for leaving out what would be refused. The server decides. */
export function useMay(): (duty: Duty | undefined) => boolean {
  const { roles } = useMe();
  return (duty) => !duty || roles.includes(duty) || roles.includes('admin');
}

export function For({ duty, children }: { duty: Duty; children: ReactNode }): ReactNode {
  return useMay()(duty) ? children : null;
}
