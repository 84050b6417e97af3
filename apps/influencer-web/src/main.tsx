import { startClient, t, WithMe } from '@tandian/ui';
import { AccountSettings, CustomerSignIn } from '@tandian/ui/customer';
import { Navigate, Route, Routes } from 'react-router';
import { kit } from './elements/kit';
import { Screen } from './elements/screen';
import { ChannelsScreen } from './me/channels-screen';
import { CreditScreen, InboxScreen, MeScreen, WalletScreen } from './me/me-screens';
import { FeedScreen } from './offers/feed-screen';
import { OfferScreen } from './offers/offer-screen';
import { ForgetSignInStep, PublicScreens } from './offers/public-screens';
import { KeepPasses, KeptPasses } from './tasks/passes';
import { TaskScreen } from './tasks/task-screen';
import { TasksScreen } from './tasks/tasks-screen';
import './elements/phone.css';

const screens = {
  '/': <FeedScreen />,
  '/offers/:id': <OfferScreen />,
  '/tasks': <TasksScreen />,
  '/tasks/:id': <TaskScreen />,
  '/inbox': <InboxScreen />,
  '/me': <MeScreen />,
  '/channels': <ChannelsScreen />,
  '/credit': <CreditScreen />,
  '/wallet': <WalletScreen />,
  '/settings': (
    <Screen title={t('Profile and security', '资料与安全')} parent="/me">
      <AccountSettings />
    </Screen>
  ),
  '*': <Navigate to="/" replace />,
};

startClient({
  kit,
  signIn: <PublicScreens signIn={<CustomerSignIn client={t('For influencers', '达人端')} />} />,
  offline: <KeptPasses />,
  signedIn: (
    <WithMe>
      <ForgetSignInStep />
      <KeepPasses />
      <Routes>
        {Object.entries(screens).map(([path, screen]) => (
          <Route key={path} path={path} element={screen} />
        ))}
      </Routes>
    </WithMe>
  ),
});

// Browsers offer this only over HTTPS and on localhost. The app works without it.
if (import.meta.env.PROD && 'serviceWorker' in navigator)
  void navigator.serviceWorker.register(`${import.meta.env.BASE_URL}service-worker.js`);
