import { dateInput, digitsInput, taskActionFor, taskActionRefusals } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { BookingChanged, InvalidBooking, taskDto, UnknownCheckInCode } from '@tandian/task';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;
const taskAction = taskActionFor(access);
const byCode = {
  method: 'post',
  access,
  body: z.object({ code: digitsInput(8) }),
  returns: taskDto,
  refusals: [UnknownCheckInCode, ...taskActionRefusals],
} as const;

export const visitRoutes = ({ task }: Application): Route[] => [
  route({
    name: 'listVisits',
    summary: 'Who is booked at the stores that I own or work at, by booked time',
    method: 'get',
    path: '/visits',
    access,
    query: z.object({
      ...input.page,
      date: dateInput.optional().describe('The first day. By default, today.'),
      days: input.queryNumber(z.int().min(1).max(31)).default(1),
      storeId: values.storeId.optional(),
    }),
    returns: pageOf(taskDto),
    handle: ({ caller, query }) => task.listVisits({ ...query, by: caller }),
  }),
  taskAction({
    name: 'confirmBooking',
    summary: 'Confirm the time that the influencer has booked',
    action: 'confirm-booking',
    body: z.object({
      bookedFor: input.instant.optional().describe('The time that was shown. Another is refused.'),
    }),
    refusals: [BookingChanged],
    handle: (command, body) => task.confirmBooking({ ...command, ...body }),
  }),
  taskAction({
    name: 'proposeTime',
    summary: 'Answer a booking with another time',
    action: 'propose-time',
    body: z.object({ proposedFor: input.instant }),
    refusals: [InvalidBooking],
    handle: (command, body) => task.proposeTime({ ...command, ...body }),
  }),
  route({
    ...byCode,
    name: 'previewCheckIn',
    summary: 'Whose code this is and what they are owed, without checking them in',
    path: '/check-ins/preview',
    handle: ({ caller, body }) => task.previewCheckIn({ code: body.code, by: caller }),
  }),
  route({
    ...byCode,
    name: 'checkIn',
    summary: 'Check an influencer in with their code, as owner or clerk',
    path: '/check-ins',
    creates: 'keyed',
    handle: ({ caller, body }) => task.checkInByCode({ code: body.code, by: caller }),
  }),
];
