import {
  linkRefusals,
  pastedText,
  taskActionFor,
  taskParam,
  wholeNumberInput,
} from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { ContentLink, WrongPlatform } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import { download, input, type Route, route } from '@tandian/http';
import { found, UnknownImage } from '@tandian/kernel';
import {
  ContentAlreadyUsed,
  InvalidBooking,
  InvalidLiveStream,
  linkDto,
  NotAPost,
  NotLabelledAsAd,
  OutsideVisitingHours,
  Results,
  toLinkDto,
  TooFarFromStore,
} from '@tandian/task';
import { toString as drawQrCode } from 'qrcode';
import { z } from 'zod';

const access = ['influencer'] as const;
const taskAction = taskActionFor(access);
const figure = wholeNumberInput(Results.limitsOfEach);

const contentInput = z.object({
  text: pastedText,
  labelledAsAd: z.boolean().describe('Must be true.'),
  live: z
    .object({ startedAt: input.instant, screenshotId: values.imageId })
    .nullable()
    .default(null)
    .describe('For a live stream.'),
  imageIds: z
    .array(values.imageId)
    .max(9)
    .default([])
    .describe('Screenshots of the post, for its reviewer.'),
});

export const taskRoutes = ({ task, platform: { publicUrl } }: Application): Route[] => [
  taskAction({
    name: 'abandonTask',
    summary: 'Give up a task, or take back an application',
    action: 'abandon',
    handle: task.abandonTask,
  }),
  taskAction({
    name: 'bookVisit',
    summary: 'Tell the store when I will come',
    action: 'book',
    body: z.object({ bookedFor: input.instant }),
    refusals: [InvalidBooking, OutsideVisitingHours],
    handle: (command, body) => task.bookVisit({ ...command, ...body }),
  }),
  taskAction({
    name: 'checkIn',
    summary: 'Check in by being near the store',
    action: 'check-in',
    body: z.object({ location: input.location }),
    refusals: [TooFarFromStore],
    handle: (command, body) => task.checkInByLocation({ ...command, ...body }),
  }),
  route({
    name: 'getCheckInQr',
    summary: "My check-in code as a QR code (SVG) that opens the clerk's check-in page",
    method: 'get',
    path: '/tasks/{id}/check-in-qr',
    access,
    params: taskParam,
    returns: download,
    produces: ['image/svg+xml'],
    handle: async ({ caller, params }) => {
      const { checkInCode } = await task.getTask({ by: caller, taskId: params.id });
      const url = `${publicUrl}/merchant/check-in?code=${found(checkInCode, { en: 'check-in code', zh: '核销码' })}`;
      return {
        contentType: 'image/svg+xml',
        content: await drawQrCode(url, { type: 'svg', margin: 2 }),
      };
    },
  }),
  taskAction({
    name: 'submitDraft',
    summary: 'Hand in a draft, where the order asks for one',
    action: 'draft',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, draft) => task.submitDraft({ ...command, draft }),
  }),
  route({
    name: 'previewContentLink',
    summary: 'What a pasted text links to',
    method: 'post',
    path: '/content-links/preview',
    access,
    body: z.object({ text: pastedText }),
    returns: linkDto,
    refusals: linkRefusals,
    handle: ({ body }) => toLinkDto(ContentLink.find(body.text)),
  }),
  taskAction({
    name: 'submitContent',
    summary: 'Hand in the link to my post',
    action: 'content',
    body: contentInput,
    refusals: [
      ...linkRefusals,
      WrongPlatform,
      NotAPost,
      NotLabelledAsAd,
      InvalidLiveStream,
      ContentAlreadyUsed,
      UnknownImage,
    ],
    handle: (command, { text, imageIds, ...body }) =>
      task.submitContent({
        ...command,
        pastedText: text,
        imageIds,
        submission: { ...body, link: ContentLink.find(text) },
      }),
  }),
  taskAction({
    name: 'appealTask',
    summary: 'Appeal against a rejection',
    action: 'appeal',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, evidence) => task.contestTask({ ...command, evidence }),
  }),
  taskAction({
    name: 'reportStore',
    summary: 'Report that the store was shut or turned me away, which stops my deadline',
    action: 'report-store',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, evidence) => task.reportStore({ ...command, evidence }),
  }),
  taskAction({
    name: 'answerTakedown',
    summary: 'Answer a report that my post was taken down',
    action: 'answer-takedown',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, evidence) => task.answerTakedown({ ...command, evidence }),
  }),
  taskAction({
    name: 'reportResults',
    summary: 'Report how my post has done so far',
    action: 'report-results',
    body: z.object({
      views: figure,
      likes: figure.default(0),
      comments: figure.default(0),
      shares: figure.default(0),
      imageIds: input.evidence.shape.imageIds.describe(
        'Screenshots of these figures, which staff then check.',
      ),
    }),
    refusals: [UnknownImage],
    handle: (command, { imageIds, ...figures }) =>
      task.reportResults({ ...command, results: Results.of(figures), imageIds }),
  }),
];
