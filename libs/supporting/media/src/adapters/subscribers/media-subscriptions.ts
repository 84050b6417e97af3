import { accountEvents } from '@tandian/contracts';
import { subscribe, type Subscription } from '@tandian/events';
import { eraseImages } from '../../application/erase-images';
import type { MediaPorts } from '../../application/ports';

export const mediaSubscriptions = (ports: MediaPorts): Subscription[] => [
  subscribe('media.erase-person', accountEvents.deleted, eraseImages(ports)),
];
