import {
  Button,
  CityField,
  type Dto,
  FormAction,
  hasCode,
  hasExpired,
  Imprint,
  LanguageSwitch,
  LinkedDocument,
  Loaded,
  Notice,
  platform,
  rewardOf,
  Rows,
  SearchBox,
  t,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import { type ReactNode, useEffect } from 'react';
import { Route, Routes, useLocation, useNavigate } from 'react-router';
import { api } from '../api';
import { Screen } from '../elements/screen';
import { PublicBranches } from './branches';
import { OfferCard } from './offer-card';
import { OfferDetails } from './offer-details';
import { PlatformPicker } from './picker';

/** The sign-in form is a step in the history at the same address, so both ways lead back to the offer. */
const SIGNING_IN = 'signing in';

const useIsSigningIn = (): boolean => useLocation().state === SIGNING_IN;

function SignInButton({ children }: { children: string }): ReactNode {
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  return (
    <Button
      look="primary"
      onClick={() => void navigate({ pathname, search }, { state: SIGNING_IN })}
    >
      {children}
    </Button>
  );
}

/** The city is typed, because the list of cities with offers needs an account. */
function CityFilter(): ReactNode {
  const [{ city }, filter] = useFilters<{ city: string }>();
  return (
    <FormAction
      label={city ?? t('All cities', '全部城市')}
      explanation={t('Leave it empty to see every city.', '留空则显示全部城市。')}
      initial={{ city: city ?? '' }}
      submit={(typed) => filter({ city: typed.city.trim() })}
    >
      {(field) => <CityField {...field('city')} />}
    </FormAction>
  );
}

function PublicFeed(): ReactNode {
  const [{ q, city, platform }, filter] = useFilters<
    Pick<Dto['Channel'], 'platform'> & { q: string; city: string }
  >();
  return (
    <Screen title={t('Discover', '发现')} extra={<LanguageSwitch />} isPublic>
      <p>{t('Visit a store, publish about it, and get paid.', '到店体验，发布内容，领取报酬。')}</p>
      <SearchBox hint={t('Search cities, stores, dishes', '搜索城市、门店、菜品')} />
      <div className="filters">
        <CityFilter />
        <PlatformPicker value={platform} onChange={(platform) => filter({ platform })} />
      </div>
      <Rows
        from={api.useList(
          '/public/offers',
          { query: { q, city, platform } },
          { keepPrevious: true },
        )}
        empty={t('No offer fits.', '没有符合条件的招募。')}
      >
        {(offer) => <OfferCard offer={offer} />}
      </Rows>
      <Imprint />
      <LinkedDocument />
      <div className="dock">
        <SignInButton>{t('Sign in or join', '登录 / 注册')}</SignInButton>
      </div>
    </Screen>
  );
}

function PublicOffer(): ReactNode {
  const loading = api.useOne('/public/offers/{id}', { id: useRecordId() });
  const { data, error } = loading;
  return (
    <Screen title={t('Offer', '招募详情')} parent="/" extra={<LanguageSwitch />}>
      {hasCode(error, 'not_found') ? (
        <Notice>
          {t('This offer has ended. Go back to see others.', '该招募已结束，返回看看其他招募吧。')}
        </Notice>
      ) : (
        <Loaded from={loading}>{(offer) => <OfferDetails offer={offer} />}</Loaded>
      )}
      {data?.campaign && <PublicBranches of={data.campaign} />}
      <div className="dock">
        {data && <b className="price">{rewardOf(data)}</b>}
        <SignInButton>{t('Sign in to take part', '登录后参加')}</SignInButton>
      </div>
    </Screen>
  );
}

/** What someone without an account sees. */
export function PublicScreens({ signIn }: { signIn: ReactNode }): ReactNode {
  const [{ demo }] = useFilters<{ demo: string }>();
  const isSigningIn = useIsSigningIn();
  if (!platform().rules.publicOffers || isSigningIn || demo || hasExpired()) return signIn;
  return (
    <Routes>
      <Route path="/" element={<PublicFeed />} />
      <Route path="/offers/:id" element={<PublicOffer />} />
      <Route path="*" element={signIn} />
    </Routes>
  );
}

/** Takes the sign-in form's step off the history, once it has served. */
export function ForgetSignInStep(): ReactNode {
  const isSigningIn = useIsSigningIn();
  const navigate = useNavigate();
  useEffect(() => {
    if (!isSigningIn) return undefined;
    // Deferred, so that an effect which is run twice goes back once.
    const timer = setTimeout(() => void navigate(-1));
    return () => clearTimeout(timer);
  }, [isSigningIn, navigate]);
  return null;
}
