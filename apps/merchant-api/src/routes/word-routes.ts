import type { Application } from '@tandian/composition';
import { input, pageOf, type Route, route } from '@tandian/http';
import { wordTopics } from '@tandian/kernel';
import { z } from 'zod';

const listedWordDto = z
  .object({ word: z.string(), topic: z.enum(wordTopics) })
  .meta({ id: 'ListedWord' });

export const wordRoutes = ({ rules }: Application): Route[] => [
  route({
    name: 'findListedWords',
    summary: 'The words in a text that staff will take a second look at',
    method: 'post',
    path: '/listed-words/check',
    access: ['merchant', 'manager'],
    body: z.object({ text: input.text(5000) }),
    returns: pageOf(listedWordDto),
    handle: ({ body }) => ({ data: rules.wordList(body.text), nextCursor: null }),
  }),
];
