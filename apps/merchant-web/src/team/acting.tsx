import {
  actFor,
  currentBusiness,
  type Dto,
  Loaded,
  Loading,
  onBusinessChange,
  ownStorage,
  useFilters,
} from '@tandian/ui';
import {
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { api } from '../api';

type Role = 'owner' | Dto['Business']['role'];

interface Acting {
  readonly role: Role;
  /** Nothing while the person acts for their own business. */
  readonly business: Dto['Business'] | undefined;
  /** Those whose teams they are on. */
  readonly businesses: readonly Dto['Business'][];
  /** One that they were acting for when they left its team or were removed. */
  readonly lost?: Dto['Business'];
}

const ActingContext = createContext<Acting>({ role: 'owner', business: undefined, businesses: [] });

/** Only for leaving out what would be refused. The server decides. */
export const useActing = (): Acting => useContext(ActingContext);

const CHOICE = 'business';

/** The address may ask for a business, as a notice's link does. Otherwise it is the one last chosen. */
function useChoice(): string | undefined {
  const [{ business: asked }, filter] = useFilters<{ business: string }>();
  const [kept, keep] = useState(() => ownStorage.read<string>(CHOICE));
  if (asked && asked !== kept) keep(asked);
  useEffect(() => {
    if (!asked) return;
    ownStorage.write(CHOICE, asked);
    filter({ business: undefined }, 'replace');
  }, [asked, filter]);
  return asked ?? kept;
}

function Acts({
  businesses,
  children,
}: {
  businesses: Dto['Business'][];
  children: ReactNode;
}): ReactNode {
  const choice = useChoice();
  const active = businesses.filter(({ status }) => status === 'active');
  const business = choice ? active.find(({ id }) => id === choice) : active[0];
  const wanted = business?.id ?? null;
  const [actedFor, setActedFor] = useState(business);
  if (business && business.id !== actedFor?.id) setActedFor(business);
  const lost = businesses.some(({ id }) => id === actedFor?.id) ? undefined : actedFor;
  const reached = useSyncExternalStore(onBusinessChange, currentBusiness);
  useEffect(() => actFor(wanted), [wanted]);
  if (reached !== wanted) return <Loading />;
  return (
    <ActingContext.Provider
      key={wanted}
      value={{ role: business?.role ?? 'owner', business, businesses, lost }}
    >
      {children}
    </ActingContext.Provider>
  );
}

/** Settles whose business the portal shows. Someone who is on a team starts in that team's. */
export function WithBusiness({ children }: { children: ReactNode }): ReactNode {
  return (
    <Loaded from={api.useList('/businesses', { query: { limit: 100 } }, { pollSeconds: 20 })}>
      {(businesses) => <Acts businesses={businesses}>{children}</Acts>}
    </Loaded>
  );
}

/** Whether more than one person acts for the business at hand. */
export function useHasTeam(): boolean {
  const isOwner = useActing().role === 'owner';
  const { data } = api.useList('/members', {}, { enabled: isOwner });
  return !isOwner || Boolean(data?.length);
}
