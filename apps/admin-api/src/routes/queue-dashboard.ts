import type { Application } from '@tandian/composition';
import type { Platform } from '@tandian/host';
import { type Route, route, Unauthenticated } from '@tandian/http';
import { JOB_QUEUE } from '@tandian/jobs';
import { addMinutes } from '@tandian/kernel';
import { lazy } from '@tandian/runtime';
import { type NextFunction, type Request, type Response, Router } from 'express';
import { z } from 'zod';
import { admins } from './access';

// The dashboard's pages cannot send a bearer token. So an admin trades theirs for a link that works
// for a minute, and the link for a cookie. Every request is still checked against the session.

const PATH = '/queues';
const FULL_PATH = `/api/admin/v1${PATH}`;
const COOKIE = 'tandian_queues';
const LINK_MINUTES = 1;
const COOKIE_MINUTES = 60;

const issuePass = ({ cipher }: Platform, token: string, minutes: number): string =>
  cipher.seal(`${addMinutes(new Date(), minutes).getTime()} ${token}`, COOKIE);

function tokenIn({ cipher }: Platform, pass: unknown): string | undefined {
  try {
    const [expiresAt, token] = cipher.open(String(pass), COOKIE).split(' ');
    return Number(expiresAt) > Date.now() ? token : undefined;
  } catch {
    return undefined;
  }
}

/** The dashboard's page links to a font on another host, and has no option to leave it out. */
function withoutOutsideLinks(_request: Request, response: Response, next: NextFunction): void {
  const send = response.send.bind(response);
  response.send = (body: unknown): Response =>
    send(typeof body === 'string' ? body.replace(/<link href="https:[^>]*>/g, '') : body);
  next();
}

export const queueDashboardRoute = ({ platform }: Application): Route =>
  route({
    name: 'openQueueDashboard',
    summary: 'A link to the read-only queue dashboard, good for one minute',
    method: 'post',
    path: '/queue-dashboard',
    access: admins,
    returns: z.object({ url: z.string() }),
    handle: ({ caller }) => ({
      url: `${FULL_PATH}?pass=${issuePass(platform, caller.token, LINK_MINUTES)}`,
    }),
  });

export function queueDashboard({ platform, account, inbox }: Application): Router {
  const board = lazy(async () => {
    const [{ createBullBoard }, { BullMQAdapter }, { ExpressAdapter }] = await Promise.all([
      import('@bull-board/api'),
      import('@bull-board/api/bullMQAdapter'),
      import('@bull-board/express'),
    ]);
    const queues = await platform.queues();
    const serverAdapter = new ExpressAdapter().setBasePath(FULL_PATH);
    createBullBoard({
      serverAdapter,
      queues: [...inbox.queues, JOB_QUEUE].map(
        (name) => new BullMQAdapter(queues.queue(name), { readOnlyMode: true }),
      ),
      options: { uiConfig: { boardTitle: 'Tandian', hideRedisDetails: true } },
    });
    return Router().use(withoutOutsideLinks, serverAdapter.getRouter() as Router);
  });

  async function adminTokenOf(request: Request): Promise<string> {
    const token = tokenIn(
      platform,
      request.query.pass ??
        new RegExp(`(?:^|; )${COOKIE}=([^;]+)`).exec(request.get('Cookie') ?? '')?.[1],
    );
    const identity = token && (await account.identify(token, 'staff'));
    if (!identity || !identity.roles.includes('admin')) throw Unauthenticated();
    return token;
  }

  return Router().use(PATH, async (request, response, next) => {
    const token = await adminTokenOf(request);
    if (request.method !== 'GET') return next();
    if (!request.query.pass) return void (await board())(request, response, next);
    response
      .cookie(COOKIE, issuePass(platform, token, COOKIE_MINUTES), {
        path: FULL_PATH,
        httpOnly: true,
        sameSite: 'strict',
        secure: request.secure,
      })
      .redirect(303, `${FULL_PATH}/`);
  });
}
