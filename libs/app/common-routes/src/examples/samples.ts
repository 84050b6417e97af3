import type { Samples } from '@tandian/http';
import type { Party } from '@tandian/kernel';
import { taskStatuses } from '@tandian/task';

// The values in the API documents' examples. They tell one story: a noodle shop pays for three
// videos. Ids, times and choices need no sample, and are filled in from their schemas.

const cny = (amount: number): object => ({ amount, currency: 'CNY' });

/** Makes these fields null, unless the record has come far enough to have them. */
const onlyIf = (reached: boolean, ...fields: string[]): Samples =>
  reached ? {} : Object.fromEntries(fields.map((field) => [field, null]));

const STORE = '巷口面馆';
const POST_ID = '7591814684300000001';
const POST = `https://www.douyin.com/video/${POST_ID}`;
const REQUEST_ID = '01a29149-49c6-7089-9b32-dd8064cc4486';
const NEXT_WEEK = '2026-06-08T02:30:00.000Z';
const SECRET = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

export const samplesOfAll: Samples = {
  nextCursor: null,
  actions: [],
  note: '已电话核实。',
  text: '情况属实，照片见附件。',
  correlationId: REQUEST_ID,
  dueAt: NEXT_WEEK,
  month: '2026-06',
  year: 2026,

  phone: '+8613800138000',
  maskedPhone: '+86138****8000',
  email: 'xiaoman@example.com',
  password: 'noodles by the lake',
  code: '123456',
  nickname: '小满',
  country: 'CN',
  currency: 'CNY',
  city: '杭州',

  name: STORE,
  storeName: STORE,
  address: '示例路18号',
  locationAccuracyMetres: null,
  openingHours: '10:00-21:00',
  phoneExtension: null,

  title: '招牌面试吃',
  brief: '拍下门头和招牌面，说说真实感受。',
  perk: '两碗面',
  slots: 3,
  reward: cny(10_000),
  fee: cny(1000),
  total: cny(33_000),
  expectedTotal: cny(33_000),
  minFollowers: 1000,
  claimBy: '2026-06-30T16:00:00.000Z',
  daysToVisit: 7,
  daysToPublish: 7,
  daysToKeep: 30,

  profileUrl: 'https://www.douyin.com/user/MS4wLjABAAAAexample',
  followers: 20_000,
  proofCode: 'TD64CC4486',
  signals: [],
  pastedText: `招牌面真香 ${POST}`,
  shortLink: null,
  url: POST,
  postId: POST_ID,
  credit: 100,
  views: 22_000,
  likes: 860,
  comments: 54,
  shares: 31,
  spend: cny(11_000),
  refunded: cny(0),
  costPerThousandViews: cny(500),

  amount: cny(19_900),
  'payee.name': '王小满',
  'payee.account': '6222020200112233445',
  bank: '工商银行',
};

interface Scene {
  /** Whether the record has one of these statuses. */
  readonly is: (...statuses: string[]) => boolean;
  readonly party: Party;
}

const reviewed = ({ is }: Scene): Samples => onlyIf(is('rejected'), 'rejection');
const offer = (): Samples => ({
  slotsLeft: 2,
  distanceMetres: 850,
  eligible: true,
  reasons: [],
  taskId: null,
  actions: ['claim'],
});
const event = (): Samples => ({
  type: 'account.suspended',
  payload: { accountId: REQUEST_ID },
  cursor: 'IjQyIg',
  name: '审核员小周',
  party: 'staff',
});

export const samplesOfRecords: Readonly<Record<string, (scene: Scene) => Samples>> = {
  Account: ({ is, party }) => ({
    roles: [party === 'staff' ? 'reviewer' : party],
    province: '浙江',
    suspensionNote: is('suspended') ? '多次提交他人的作品。' : null,
    currentPassword: 'noodles by the river',
    oldCode: '654321',
  }),
  Session: () => ({ token: 'q0Zr3n8yVw1sKcT5uHb7mXe2LgA9dPfJ4oNiR6tYxWU', expiresAt: NEXT_WEEK }),
  SentCode: () => ({ sandboxCode: '123456', expiresAt: '2026-06-01T02:35:00.000Z' }),
  Totp: () => ({ secret: SECRET, uri: `otpauth://totp/Tandian:xiaoman?secret=${SECRET}` }),
  Channel: (scene) => ({
    ...reviewed(scene),
    approvedFollowers: scene.is('approved') ? 20_000 : null,
  }),

  Store: (scene) => ({
    ...reviewed(scene),
    phone: '+8657188001234',
    licenceNumber: '91350100M000100Y43',
    pendingChange: null,
    suspensionNote: scene.is('suspended') ? '营业执照已过期。' : null,
  }),
  StoreCard: () => ({ status: 'approved' }),
  ImportedStore: () => ({ row: 2, phone: '+8657188001234', licenceNumber: '91350100M000100Y43' }),
  StoreImport: () => ({
    row: 3,
    path: 'city',
    column: 'D',
    code: 'required',
    message: 'This field is required.',
    ignoredColumns: ['备注'],
  }),
  Binding: reviewed,
  Transfer: (scene) => ({ ...reviewed(scene), ...onlyIf(scene.is('offered'), 'dueAt') }),
  FieldRep: () => ({ areaCodes: ['0571'], cities: ['杭州'] }),
  BonusReport: () => ({ bonus: cny(5000) }),

  Order: (scene) => ({
    ...reviewed(scene),
    ...onlyIf(!scene.is('draft', 'cancelled'), 'paidAt'),
    ...onlyIf(scene.is('open', 'closed'), 'openedAt'),
    ...onlyIf(scene.is('closed'), 'closedAt'),
    ...onlyIf(scene.is('closed', 'cancelled'), 'endCause'),
    settledSlots: 0,
    refundedSlots: 0,
  }),
  Progress: () => ({
    ...Object.fromEntries(taskStatuses.map((status) => [status, status === 'completed' ? 1 : 0])),
    slotsLeft: 2,
    spent: cny(11_000),
  }),
  Offer: offer,
  OfferDetail: offer,
  City: () => ({ name: '杭州', offers: 12 }),
  AverageRating: () => ({ average: 4.8, count: 5 }),
  Influencer: () => ({ completedTasks: 6 }),
  Standing: () => ({ completedTasks: 6, recoversAt: null }),
  CreditChange: () => ({ points: 2, creditAfter: 100, reversesId: null, note: null }),
  LocationWarning: () => ({
    code: 'rough_location',
    detail: '设备定位的误差可达 2 公里，达人可能无法定位签到。从地图中选点会更准确。',
    locationAccuracyMetres: 2000,
  }),
  Place: () => ({ label: '浙江省杭州市示例路18号', isExact: true }),
  PastedLocation: () => ({
    text: 'https://uri.amap.com/marker?position=120.1652,30.2561',
    system: undefined,
  }),
  ContentLink: () => ({ text: `招牌面真香 ${POST}` }),
  Task: ({ is, party }) => {
    const beforeVisit = is('applied', 'claimed', 'declined', 'abandoned', 'cancelled');
    return {
      ...onlyIf(!beforeVisit, 'visit'),
      ...onlyIf(!beforeVisit && !is('visited', 'draft_submitted'), 'content'),
      ...onlyIf(is('draft_submitted'), 'draft'),
      ...onlyIf(is('rejected', 'changes_requested'), 'rejection'),
      ...onlyIf(is('completed'), 'selfReported', 'ratingOfInfluencer', 'ratingOfMerchant'),
      ...onlyIf(!is('completed', 'declined', 'abandoned', 'cancelled', 'disputed'), 'dueAt'),
      ...(!is('disputed') && { dispute: [] }),
      checkInCode: party === 'influencer' && is('claimed') ? '48201937' : null,
      code: '48201937',
      bookedFor: '2026-06-03T04:00:00.000Z',
      labelledAsAd: true,
      suspended: [],
      'content.live': null,
      'body.live': undefined,
      keepUntil: is('completed') ? '2026-07-01T02:30:00.000Z' : null,
      changeRequests: is('changes_requested') ? 1 : 0,
      endNote: is('declined', 'cancelled') ? '已电话核实。' : null,
      stars: 5,
      comment: '合作愉快。',
      takedown: null,
      storeReport: null,
      answers: null,
      metres: undefined,
    };
  },

  Wallet: () => ({ held: cny(0), owed: cny(0) }),
  Debt: () => ({ owed: cny(11_000), writtenOff: cny(0), held: cny(0) }),
  Payee: () => ({ name: '王小满', account: '****3445' }),
  TopUp: ({ is }) => ({
    ...onlyIf(is('paid'), 'paidAt'),
    provider: 'alipay',
    reference: is('paid') ? '2026060122001400001' : null,
    payUrl: `https://tandian.example/api/merchant/v1/top-ups/${REQUEST_ID}/checkout`,
    chargedBack: cny(0),
    expiresAt: '2026-06-01T04:30:00.000Z',
  }),
  Withdrawal: ({ is }) => ({
    ...onlyIf(is('paid'), 'paidAt'),
    ...onlyIf(is('paid', 'failed'), 'batchId'),
    ...onlyIf(is('rejected', 'failed'), 'note'),
    ...onlyIf(is('sent', 'paid', 'failed'), 'sentAt'),
    failure: null,
    heldBy: null,
    lastError: null,
    stoppedAt: null,
  }),
  PayoutBatch: () => ({ total: cny(19_900) }),
  Voucher: ({ is }) => ({
    ...onlyIf(!is('requested'), 'deciderId'),
    ...onlyIf(is('rejected'), 'note'),
    reference: 'ICBC20260601001',
    memo: '对公转账',
  }),
  Incident: ({ is }) => ({
    ...onlyIf(is('resolved'), 'note'),
    provider: 'alipay',
    topUpId: null,
    withdrawalId: null,
    accountId: null,
    role: null,
    amount: null,
    detail: 'a notification had a wrong signature',
  }),
  Entry: () => ({
    id: '42',
    account: `wallet:merchant:${REQUEST_ID}`,
    orderId: null,
    taskId: null,
  }),
  Statement: () => ({ opening: cny(0), debits: cny(0) }),
  TrialBalance: () => ({
    account: 'platform:fees',
    debits: cny(0),
    balance: cny(19_900),
    total: cny(0),
  }),
  Income: () => ({ payeeName: '王小满', income: cny(10_000) }),
  Reconciliation: () => ({ balanced: true, discrepancies: [] }),

  MerchantReportLine: () => ({ name: '招牌面试吃' }),
  InfluencerReport: () => ({ earnings: cny(10_000) }),
  PlatformReport: () => ({
    volume: cny(33_000),
    rewards: cny(10_000),
    fees: cny(1000),
    toppedUp: cny(33_000),
    withdrawn: cny(10_000),
    slotsOffered: 3,
    averageWaitSeconds: 540,
  }),
  ReviewQueue: () => ({ longestWaitSeconds: 540 }),
  ReviewQueueItem: () => ({
    title: STORE,
    waitSeconds: 540,
    takenBy: null,
    takenUntil: null,
    actions: ['take'],
  }),
  DecisionOutcome: () => ({ status: 'approved', code: null, detail: null }),
  TimelineEntry: event,
  Event: event,
  Backlog: () => ({ pending: 3, dead: 0 }),
  DeadLetter: () => ({
    type: 'order.opened',
    subscriber: 'reporting.count',
    attempts: 10,
    lastError: 'Error: statement timeout',
  }),
  NightlyRun: () => ({
    job: 'platform.purge',
    status: 'succeeded',
    outcome: '12 idempotency keys and 340 inbox records deleted',
  }),
  Notification: () => ({
    kind: 'store_approved',
    title: 'Store approved',
    body: `${STORE} can now take orders.`,
    actions: ['read'],
  }),
  ListedWord: () => ({ word: '好评返现', text: '好评返现十元。' }),
  Image: () => ({ width: 1280, height: 960 }),
  Platform: () => ({
    timeZone: 'Asia/Shanghai',
    paymentProviders: ['sandbox'],
    maps: { addressSearch: null, tiles: null },
    feeBasisPoints: 1000,
    minimumFee: cny(100),
    minimumWithdrawal: cny(100),
    maxSlots: 10_000,
    maxRunningTasks: 5,
    minCredit: 60,
    maxCredit: 100,
    freeAbandonMinutes: 60,
    checkInMetres: 300,
  }),
  Clock: () => ({ advanceHours: 72 }),
};

const pasted = { 'body.text': `招牌面真香 ${POST}`, status: 'submitted' };
const rejected = { status: 'rejected' };
const completed = { status: 'completed' };

/** Where the path does not name the action, or the route is not like the rest of its record's. */
export const samplesOfRoutes: Readonly<Record<string, Samples>> = {
  signIn: { 'body.phone': undefined, 'body.code': undefined },
  changePassword: { currentPassword: 'noodles by the river' },
  claimOffer: { status: 'claimed' },
  getTask: { status: 'claimed' },
  listTasks: { status: 'claimed' },
  checkIn: { status: 'visited' },
  submitDraft: { status: 'draft_submitted', text: '先拍门头，再拍拉面，最后试吃。' },
  submitContent: pasted,
  correctLink: pasted,
  resolveDispute: completed,
  removeChannel: { status: 'removed' },
  askForProof: { status: 'in_review' },
  reportStore: { status: 'claimed' },
  dismissStoreReport: { status: 'claimed' },
  upholdStoreReport: { status: 'cancelled' },
  answerTakedown: completed,
  concedeDispute: completed,
  deleteMe: { status: 'deleted' },
  payInSandbox: { status: 'paid' },
  chargeBackInSandbox: { status: 'paid' },
  stopWithdrawal: { note: '支付宝后台查无此单。' },
  enterUnownedStore: { status: 'approved', ownerId: null },
  enterAdjustment: { kind: 'adjustment', reference: null, memo: '活动补贴' },
  takeReviewItem: { skip: [], 'body.id': undefined },
  openQueueDashboard: { url: '/api/admin/v1/queues' },
  rejectStores: rejected,
  rejectBindings: rejected,
  rejectTransfers: rejected,
  rejectChannels: rejected,
  rejectOrders: rejected,
  rejectTasks: rejected,
};
