import type { Application } from '@tandian/composition';
import type { Api, Route, WebClient } from '@tandian/http';
import { type Party, staffRoles } from '@tandian/kernel';
import { withTeam } from './audience';
import { conversationRoutes } from './conversation-routes';
import { samplesFor } from './examples/samples-for';
import { imageRoutes } from './image-routes';
import { consentRoutes, legalDocumentRoute } from './legal-routes';
import { customerAccountRoutes, meRoutes } from './me-routes';
import { notificationRoutes } from './notification-routes';
import { platformRoutes } from './platform-routes';
import { sessionRoutes } from './session-routes';
import { taskReadingRoutes, taskSideRoutes } from './task-routes';
import { walletRoutes } from './wallet-routes';
import { webClientOf } from './web-clients';

interface Audience {
  readonly party: Party;
  readonly name: string;
  readonly title: string;
  readonly previewOf?: WebClient['previewOf'];
}

/** An audience's API: its own routes, after those that every audience has. */
export function apiFor(
  app: Application,
  { party, name, title, previewOf }: Audience,
  routes: readonly Route[],
): Api {
  const roles = party === 'staff' ? staffRoles : withTeam(party, 'manager');
  const ofCustomers =
    party === 'staff'
      ? []
      : [
          ...customerAccountRoutes(app, party),
          ...consentRoutes(app),
          ...walletRoutes(app, party),
          ...taskSideRoutes(app, party),
          ...conversationRoutes(app, party),
        ];
  return {
    title,
    basePath: `/api/${name}/v1`,
    webClient: { ...webClientOf(app, party, name), previewOf },
    samplesOf: samplesFor(party),
    authenticate: (token) => app.account.identify(token, party),
    routes: [
      ...sessionRoutes(app, party),
      ...meRoutes(app),
      ...routes,
      ...taskReadingRoutes(app, roles),
      ...ofCustomers,
      ...notificationRoutes(app),
      ...imageRoutes(app, roles),
      ...platformRoutes(app, party),
      legalDocumentRoute(app),
    ],
  };
}
