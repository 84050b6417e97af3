import type { Wording, WordTopic } from '@tandian/kernel';
import type { RuleGroup } from '@tandian/marketplace';
import type { z } from 'zod';
import type { rulesSchema } from './rules';

/** Each topic of the word list is a rule of its own. */
type RuleName =
  Exclude<keyof z.output<typeof rulesSchema>, 'listedWords'> | `listedWords.${WordTopic}`;

export const units = {
  minutes: { zh: '分钟', en: 'min' },
  hours: { zh: '小时', en: 'h' },
  days: { zh: '天', en: 'days' },
  years: { zh: '年', en: 'years' },
  metres: { zh: '米', en: 'm' },
  points: { zh: '分', en: 'points' },
} satisfies Record<string, Wording>;

export type RuleLabel = readonly [
  group: RuleGroup,
  zh: string,
  en: string,
  measure?: keyof typeof units | 'money' | 'percentage',
];

/** What the console calls each rule, in the order in which it lists them. The rest comes from the schema. */
// prettier-ignore
export const ruleLabels: Readonly<Record<RuleName, RuleLabel>> = {
  feeBasisPoints: ['orders', '服务费占报酬的比例', 'Fee, as a share of the reward', 'percentage'],
  minimumFee: ['orders', '每个名额的最低服务费', 'Least fee for a slot', 'money'],
  maxSlots: ['orders', '每个订单的名额上限', 'Most slots of one order'],
  daysToVisit: ['orders', '默认到店期限', 'Usual time to visit', 'days'],
  daysToPublish: ['orders', '默认发布期限', 'Usual time to publish', 'days'],
  daysToKeep: ['orders', '默认作品保留期', 'Usual time that content stays up', 'days'],
  matchesPerSlot: ['orders', '每个名额通知的达人数', 'Influencers told of an offer, for each slot'],
  maxMatches: ['orders', '每个招募最多通知的达人数', 'Most influencers told of one offer'],
  publicOffers: ['orders', '未登录也能查看和分享招募', 'Offers can be seen and shared without an account'],
  usualReviewHours: ['orders', '告知用户的通常审核时长', 'Usual review time that people are told', 'hours'],

  maxRunningTasks: ['tasks', '每位达人同时进行的任务上限', 'Most running tasks of one influencer'],
  daysToPick: ['tasks', '报名的有效期', 'Life of an application', 'days'],
  checkInMetres: ['tasks', '定位签到的最远距离', 'Distance for checking in by location', 'metres'],
  daysToReview: ['tasks', '内容审核期限，逾期自动通过', 'Time to review content, before it passes', 'days'],
  daysToChange: ['tasks', '达人修改期限', 'Time to make requested changes', 'days'],
  maxChangeRequests: ['tasks', '最多退回修改的次数', 'Times that content can be sent back'],
  daysToAccept: ['tasks', '商家验收期限', 'Time for the merchant to accept or dispute', 'days'],
  daysToAppeal: ['tasks', '达人申诉期限', 'Time for the influencer to appeal', 'days'],
  reminderHours: ['tasks', '到期前多久提醒', 'Reminder before a deadline', 'hours'],
  messagesPerMinute: ['tasks', '每人每分钟在一个任务中的留言上限', 'Messages of one person about a task in a minute'],
  holdMinutes: ['tasks', '审核员独占一项的时长', 'Time that a reviewer holds an item', 'minutes'],

  maxCredit: ['credit', '初始及最高信用分', 'Starting and highest credit', 'points'],
  minCredit: ['credit', '接单所需的信用分', 'Credit needed to claim', 'points'],
  creditForCompleted: ['credit', '完成任务', 'A completed task', 'points'],
  creditForAbandoned: ['credit', '到店前放弃', 'Abandoning before the visit', 'points'],
  freeAbandonMinutes: ['credit', '接单后可免责放弃的时间', 'Time to abandon at no cost', 'minutes'],
  creditForExpired: ['credit', '逾期或到店后放弃', 'A missed deadline, or giving up after the visit', 'points'],
  creditForFailed: ['credit', '内容被驳回或争议败诉', 'Rejected content, or a lost dispute', 'points'],
  creditForTakenDown: ['credit', '提前下架作品', 'Taking a post down early', 'points'],
  creditRecoveryPerWeek: ['credit', '每周恢复', 'Given back each week', 'points'],

  minimumTopUp: ['money', '最低充值金额', 'Least top-up', 'money'],
  topUpHours: ['money', '充值的支付时限', 'Time to pay a top-up', 'hours'],
  minimumWithdrawal: ['money', '最低提现金额', 'Least withdrawal', 'money'],
  payoutUnclearHours: ['money', '打款结果不明多久后通知财务', 'Time until finance hears of an unclear payout', 'hours'],
  refundWatchDays: ['money', '支付后跟踪退款的时长', 'Time that a payment is watched for refunds', 'days'],
  taxRecordYears: ['money', '注销后税务记录保留姓名的时长', "Time that tax records keep a deleted account's name", 'years'],

  proofRequired: ['trust', '达人账号须验证归属才能通过', 'A channel needs proof to be approved'],
  holdFlaggedContent: ['trust', '有风险提示的内容不自动通过', 'Flagged content never passes by time-out'],
  payeeWaitHours: ['trust', '更换收款账户后暂缓打款', 'Wait for payouts after a change of payee', 'hours'],
  secondPersonRequired: ['trust', '大额资金操作须两人独立确认', 'Large sums need two independent people'],
  largeAmount: ['trust', '大额的起点', 'A sum is large from', 'money'],
  daysUntilIndependent: ['trust', '新授权的员工多久后可独立复核', 'Time until new staff count as independent', 'days'],
  lostDisputesToFlag: ['trust', '争议败诉几次后提示风险', 'Lost disputes that raise a signal'],
  daysToEscalate: ['trust', '争议或提现积压多久后通知管理员', 'Time until admins hear of a waiting dispute or withdrawal', 'days'],

  daysToAcceptTransfer: ['stores', '接受门店转让的期限', 'Time to accept a transfer', 'days'],
  maxClerks: ['stores', '每家门店的店员上限', 'Most clerks of one store'],
  fieldRepBonus: ['stores', '地推人员每家门店的奖金', "A field rep's bonus for a store", 'money'],

  codeLifetimeMinutes: ['accounts', '验证码有效期', 'Life of a code', 'minutes'],
  maxWrongGuesses: ['accounts', '验证码输错几次后锁定', 'Wrong guesses that lock a phone'],
  guessWindowMinutes: ['accounts', '输错次数的统计时段', 'Time within which wrong guesses count', 'minutes'],
  codesPerPhonePerMinute: ['accounts', '每个手机号每分钟的验证码上限', 'Codes to one phone in a minute'],
  codesPerPhonePerDay: ['accounts', '每个手机号每天的验证码上限', 'Codes to one phone in a day'],
  codesPerAddressPerHour: ['accounts', '每个网络地址每小时的验证码上限', 'Codes for one network address in an hour'],
  codesPerDay: ['accounts', '全平台每天的验证码上限', 'Codes of the whole platform in a day'],
  smsCountries: ['accounts', '可接收验证码的国家和地区', 'Countries that codes are sent to'],
  sessionDays: ['accounts', '商家和达人的登录有效期', "Life of a customer's sign-in", 'days'],
  staffSessionHours: ['accounts', '员工的登录有效期', 'Life of a staff sign-in', 'hours'],
  maxMembers: ['accounts', '每个商家的团队成员上限', "Most members of one merchant's team"],
  daysToRemember: ['accounts', '记录跟随手机号或主页的时长', 'Time that a record follows a phone or profile', 'days'],

  'listedWords.paid_praise': ['words', '有偿好评', 'Paid praise'],
  'listedWords.hidden_ad': ['words', '隐瞒广告', 'Hiding the advertisement'],
  'listedWords.medical_claim': ['words', '宣称疗效', 'Medical claims'],
  'listedWords.tobacco': ['words', '烟草', 'Tobacco'],
  'listedWords.off_platform': ['words', '私下交易', 'Deals off the platform'],
  harmlessWords: ['words', '不算敏感词的短语', 'Phrases in which a listed word does not count'],
};
