import { z } from 'zod';
import { publishedEvent } from './event-contract';

export const marketplaceEvents = {
  changed: publishedEvent('marketplace.changed', { setting: z.string(), revision: z.int() }),
};
