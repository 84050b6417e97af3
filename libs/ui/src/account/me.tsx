import { createContext, type ReactNode, useContext, useEffect } from 'react';
import { Navigate } from 'react-router';
import { useFilters } from '../address';
import { commonApi, type Dto } from '../api/audiences';
import { dropToken } from '../api/token';
import { Loaded, Loading } from '../elements/loaded';
import { platform } from '../platform';
import { ConsentRequest } from './consent';
import { LinkedDocument } from './legal';

const Me = createContext<Dto['Account'] | null>(null);

export function useMe(): Dto['Account'] {
  const me = useContext(Me);
  if (!me) throw new Error('The account was read before it had loaded.');
  return me;
}

/** Ends a demo link's work: it leaves the address, or signs out whoever lacks the role it names. */
function FollowDemoLink({ role, me }: { role: string; me: Dto['Account'] }): ReactNode {
  const isSomeoneElse = platform().mode === 'sandbox' && !me.roles.some((it) => it === role);
  useEffect(() => {
    if (isSomeoneElse) dropToken('signed_out');
  }, [isSomeoneElse]);
  return isSomeoneElse ? <Loading /> : <Navigate to="/" replace />;
}

export function WithMe({ children }: { children: ReactNode }): ReactNode {
  const [{ demo }] = useFilters<{ demo: string }>();
  return (
    <Loaded from={commonApi.useOne('/me')}>
      {(me) => (
        <Me.Provider value={me}>
          {demo ? <FollowDemoLink role={demo} me={me} /> : children}
          <ConsentRequest />
          <LinkedDocument />
        </Me.Provider>
      )}
    </Loaded>
  );
}
