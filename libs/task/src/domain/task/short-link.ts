import {
  afterArrival,
  afterFailedAttempt,
  type Destination,
  type LinkCheck,
} from '@tandian/content-links';
import type { Content } from './task-state';

/** A live stream has no post, so there a room is the right place to arrive at. */
export function checkAfter(
  check: LinkCheck,
  { link, live }: Content,
  destination: Destination | null,
  now: Date,
): LinkCheck {
  if (!destination) return afterFailedAttempt(check, now);
  const isWrongKind = destination.link.kind === 'profile' && !live;
  return afterArrival(check, link, destination, isWrongKind ? 'not_a_post' : null);
}
