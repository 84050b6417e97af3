import type { ShortLinks } from '@tandian/content-links';
import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type {
  AccountFacade,
  OrderFacade,
  ReviewQueue,
  StoreFacade,
  TaskFacade,
  WaitingList,
} from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import type { Uploads } from '@tandian/kernel';
import { waitingList } from '@tandian/repositories';
import { indexStoredRecords } from '@tandian/search';
import { randomInt } from 'node:crypto';
import { taskFacade } from './adapters/facade/task-facade';
import { taskFinder } from './adapters/facade/task-finder';
import { taskPersonalData } from './adapters/facade/task-personal-data';
import { taskSignalSource } from './adapters/facade/task-signal-source';
import { erasuresByEvent } from './adapters/gateways/erasures-by-event';
import { influencersFromAccounts } from './adapters/gateways/influencers-from-accounts';
import { ordersFromFacade } from './adapters/gateways/orders-from-facade';
import { storesFromFacade } from './adapters/gateways/stores-from-facade';
import { suspensionsFromAccounts } from './adapters/gateways/suspensions-from-accounts';
import {
  creditRecovery,
  lateErasure,
  shortLinkChecks,
  taskDeadlines,
} from './adapters/jobs/task-jobs';
import { groupCommitAllocations } from './adapters/persistence/group-commit-allocations';
import { sqlBlockRepository } from './adapters/persistence/sql-block-repository';
import { SqlConversationRepository } from './adapters/persistence/sql-conversation-repository';
import { sqlCountedRatingRepository } from './adapters/persistence/sql-counted-rating-repository';
import { sqlFavouriteRepository } from './adapters/persistence/sql-favourite-repository';
import { sqlOfferQueries } from './adapters/persistence/sql-offer-queries';
import { offerSearch, SqlOfferRepository } from './adapters/persistence/sql-offer-repository';
import { SqlRedemptionRepository } from './adapters/persistence/sql-redemption-repository';
import { sqlResultQueries } from './adapters/persistence/sql-result-queries';
import { sqlScreenshotRepository } from './adapters/persistence/sql-screenshot-repository';
import { sqlStandingQueries } from './adapters/persistence/sql-standing-queries';
import { SqlStandingRepository } from './adapters/persistence/sql-standing-repository';
import { sqlTaskQueries } from './adapters/persistence/sql-task-queries';
import { SqlTaskRepository } from './adapters/persistence/sql-task-repository';
import type { TaskModels } from './adapters/persistence/task-database';
import { taskSubscriptions } from './adapters/subscribers/task-subscriptions';
import { answerTakedown } from './application/afterwards/answer-takedown';
import { checkResults } from './application/afterwards/check-results';
import { judgeTakedown } from './application/afterwards/judge-takedown';
import { rateTask } from './application/afterwards/rate-task';
import { reportResults } from './application/afterwards/report-results';
import { reportTakedown } from './application/afterwards/report-takedown';
import { submitContent } from './application/content/submit-content';
import { submitDraft } from './application/content/submit-draft';
import { markMessagesRead } from './application/conversations/mark-messages-read';
import { sendMessage } from './application/conversations/send-message';
import { blockInfluencer } from './application/influencers/block-influencer';
import { getInfluencer } from './application/influencers/get-influencer';
import { inviteInfluencer } from './application/influencers/invite-influencer';
import { reverseCreditChange } from './application/influencers/reverse-credit-change';
import { searchInfluencers } from './application/influencers/search-influencers';
import type { TaskPorts } from './application/ports';
import { redeemCode } from './application/redemptions/redeem-code';
import { undoRedemption } from './application/redemptions/undo-redemption';
import { approveDraft } from './application/review/approve-draft';
import { approveTask } from './application/review/approve-task';
import { correctLink } from './application/review/correct-link';
import { rejectTask } from './application/review/reject-task';
import { requestChanges } from './application/review/request-changes';
import { requestDraftChanges } from './application/review/request-draft-changes';
import { acceptTask } from './application/settlement/accept-task';
import { concedeDispute } from './application/settlement/concede-dispute';
import { contestTask } from './application/settlement/contest-task';
import { giveEvidence } from './application/settlement/give-evidence';
import { resolveDispute } from './application/settlement/resolve-dispute';
import { abandonTask } from './application/slots/abandon-task';
import { cancelTask } from './application/slots/cancel-task';
import { claimOffer } from './application/slots/claim-offer';
import { declineTask } from './application/slots/decline-task';
import { favourOffer } from './application/slots/favour-offer';
import { pickTask } from './application/slots/pick-task';
import type {
  OfferQueries,
  ResultQueries,
  StandingQueries,
  TaskQueries,
} from './application/task-queries';
import { taskViews } from './application/task-views';
import { bookVisit } from './application/visits/book-visit';
import { checkInByCode } from './application/visits/check-in-by-code';
import { checkInByLocation } from './application/visits/check-in-by-location';
import { confirmBooking } from './application/visits/confirm-booking';
import { judgeStoreReport } from './application/visits/judge-store-report';
import { previewCheckIn } from './application/visits/preview-check-in';
import { proposeTime } from './application/visits/propose-time';
import { reportStore } from './application/visits/report-store';
import { standardEligibility } from './domain/allocation/eligibility';
import type { TaskRules } from './domain/task-rules';

const useCases = {
  favourOffer,
  claimOffer,
  pickTask,
  declineTask,
  abandonTask,
  cancelTask,
  bookVisit,
  confirmBooking,
  proposeTime,
  sendMessage,
  markMessagesRead,
  reportStore,
  judgeStoreReport,
  previewCheckIn,
  checkInByCode,
  checkInByLocation,
  submitDraft,
  approveDraft,
  requestDraftChanges,
  submitContent,
  correctLink,
  approveTask,
  requestChanges,
  rejectTask,
  acceptTask,
  contestTask,
  giveEvidence,
  concedeDispute,
  resolveDispute,
  rateTask,
  reportResults,
  checkResults,
  redeemCode,
  undoRedemption,
  reportTakedown,
  answerTakedown,
  judgeTakedown,
  searchInfluencers,
  getInfluencer,
  inviteInfluencer,
  blockInfluencer,
  reverseCreditChange,
};

export type TaskUseCases = Wired<typeof useCases> &
  TaskQueries &
  OfferQueries &
  ResultQueries &
  StandingQueries;

export interface TaskNeighbours {
  readonly accounts: AccountFacade;
  readonly stores: StoreFacade;
  readonly orders: OrderFacade;
  readonly uploads: Uploads;
  /** Absent where no other host may be contacted. */
  readonly shortLinks?: ShortLinks;
}

export function taskContext(
  platform: PlatformFor<TaskModels>,
  rules: TaskRules,
  neighbours: TaskNeighbours,
): Context<TaskUseCases, TaskFacade> {
  const { database, clock } = platform;
  const { shortLinks } = neighbours;
  const tables = {
    offers: new SqlOfferRepository(platform, clock),
    standings: new SqlStandingRepository(platform, rules),
    tasks: new SqlTaskRepository(platform),
  };
  const lookups = {
    ...tables,
    blocks: sqlBlockRepository(database),
    influencers: influencersFromAccounts(neighbours.accounts),
    clock,
  };
  const ports: TaskPorts = {
    ...lookups,
    allocations: groupCommitAllocations(platform, tables),
    conversations: new SqlConversationRepository(platform),
    redemptions: new SqlRedemptionRepository(platform),
    favourites: sqlFavouriteRepository(database),
    timeZone: platform.region.timeZone,
    suspensions: suspensionsFromAccounts(neighbours.accounts),
    screenshots: sqlScreenshotRepository(database),
    countedRatings: sqlCountedRatingRepository(database),
    erasures: erasuresByEvent(platform.outbox),
    orders: ordersFromFacade(neighbours.orders),
    stores: storesFromFacade(neighbours.stores),
    uploads: neighbours.uploads,
    views: taskViews(lookups),
    eligibility: standardEligibility(rules),
    newCode: (digits) => String(randomInt(10 ** digits)).padStart(digits, '0'),
    rules,
  };
  const queries = {
    ...sqlTaskQueries(database, ports),
    ...sqlOfferQueries(platform, ports),
    ...sqlResultQueries(platform, ports),
    ...sqlStandingQueries(database, ports),
  };
  const waitingIn = (queue: ReviewQueue): WaitingList =>
    waitingList(
      database,
      Prisma.sql`
      SELECT id, (SELECT title FROM task.offer WHERE offer.id = offer_id) AS title, waiting_since AS since,
        (SELECT store_name FROM task.offer WHERE offer.id = offer_id) AS detail, influencer_id AS "personId",
        CASE WHEN status = 'disputed' THEN review ->> 'reviewerId' END AS "barredId"
      FROM task.task WHERE queue = ${queue}`,
    );

  return {
    useCases: { ...wire(useCases, ports), ...queries },
    facade: taskFacade(database),
    subscriptions: taskSubscriptions(ports),
    upgrades: [indexStoredRecords(database, offerSearch)],
    jobs: [
      ...(shortLinks ? [shortLinkChecks(database, ports, shortLinks)] : []),
      taskDeadlines(database, ports),
    ],
    nightlyJobs: [creditRecovery(database, ports), lateErasure(database, ports)],
    personalData: taskPersonalData(database, queries, ports),
    finders: { task: taskFinder(database) },
    signals: { task: taskSignalSource(database, ports) },
    waitingLists: {
      applications: waitingIn('applications'),
      drafts: waitingIn('drafts'),
      tasks: waitingIn('tasks'),
      disputes: waitingIn('disputes'),
      takedowns: waitingIn('takedowns'),
      paused: waitingIn('paused'),
      results: waitingIn('results'),
      store_reports: waitingIn('store_reports'),
    },
  };
}
