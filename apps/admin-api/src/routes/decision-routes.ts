import { bulkIdsInput, decideEach, outcomeDto } from '@tandian/common-routes';
import { type Caller, input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, type RefusalType, type Rejection } from '@tandian/kernel';
import { TakenByAnother } from '@tandian/review';
import { z } from 'zod';
import { reviewers } from './access';

interface Reviewed<Id extends string, Reason extends string, Dto, Approval> {
  /** As in `approveStore`. */
  readonly noun: string;
  readonly path: `/${string}`;
  readonly id: z.ZodType<Id>;
  readonly reasons: readonly Reason[];
  readonly returns: z.ZodType<Dto>;
  readonly refusals?: readonly RefusalType[];
  /** What an approval may say, when it is of one record. */
  readonly approval?: z.ZodType<Approval>;
  readonly approve: (id: Id, by: Caller, approval?: Approval) => Promise<Dto>;
  readonly reject: (id: Id, by: Caller, rejection: Rejection<Reason>) => Promise<Dto>;
}

/** Approving and rejecting, one at a time and in bulk, in the same form for everything that is reviewed. */
export function decisionRoutes<
  Id extends string,
  const Reason extends string,
  Dto extends { status: string },
  Approval,
>(subject: Reviewed<Id, Reason, Dto, Approval>): Route[] {
  const { noun, path, returns, approve, reject } = subject;
  const what = noun.toLowerCase();
  const one = {
    method: 'post',
    access: reviewers,
    params: input.idParam(subject.id),
    returns,
    refusals: [IllegalTransition, TakenByAnother, ...(subject.refusals ?? [])],
  } as const;
  const many = { method: 'post', access: reviewers, returns: pageOf(outcomeDto) } as const;
  const ids = bulkIdsInput(subject.id);
  const rejection = input.rejection(subject.reasons);

  return [
    route({
      ...one,
      name: `approve${noun}`,
      summary: `Approve this ${what}`,
      path: `${path}/{id}/approve`,
      body: subject.approval,
      handle: ({ caller, params, body }) => approve(params.id, caller, body),
    }),
    route({
      ...one,
      name: `reject${noun}`,
      summary: `Reject this ${what}`,
      path: `${path}/{id}/reject`,
      body: rejection,
      handle: ({ caller, params, body }) => reject(params.id, caller, body),
    }),
    route({
      ...many,
      name: `approve${noun}s`,
      summary: `Approve several ${what}s`,
      path: `${path}/approve`,
      body: z.object({ ids }),
      handle: ({ caller, body, language }) =>
        decideEach(body.ids, language, (id) => approve(id, caller)),
    }),
    route({
      ...many,
      name: `reject${noun}s`,
      summary: `Reject several ${what}s for one reason`,
      path: `${path}/reject`,
      body: rejection.extend({ ids }),
      handle: ({ caller, body: { ids, reason, note }, language }) =>
        decideEach(ids, language, (id) => reject(id, caller, { reason, note })),
    }),
  ];
}
