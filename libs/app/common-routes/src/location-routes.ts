import { type Route, route } from '@tandian/http';
import { coordinateSystems, type Role } from '@tandian/kernel';
import { pastedLocationDto, pastedLocationRefusals, readPastedLocation } from '@tandian/store';
import { z } from 'zod';
import { pastedText } from './inputs';

/** For whoever says where a store is: its owner, or staff. */
export const locationRoutes = (access: readonly [Role, ...Role[]]): Route[] => [
  route({
    name: 'previewLocation',
    summary: "The place in a map's link, its share text, or a pair of numbers",
    method: 'post',
    path: '/locations/preview',
    access,
    body: z.object({
      text: pastedText,
      system: z.enum(coordinateSystems).optional().describe('For numbers that name none.'),
    }),
    returns: pastedLocationDto,
    refusals: pastedLocationRefusals,
    handle: ({ body }) => readPastedLocation(body.text, body.system),
  }),
];
