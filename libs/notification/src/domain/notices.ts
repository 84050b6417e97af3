import { moneyNotices } from './money-notices';
import { notice } from './notice';

// prettier-ignore
export const notices = {
  store_approved: notice('store', ['Store approved', '{name} can now take orders.'], ['门店审核通过', '“{name}”现在可以下单了。']),
  store_rejected: notice('store', ['Store rejected', 'Correct {name} and submit it again.'], ['门店审核未通过', '请修改“{name}”后重新提交。']),
  store_change_approved: notice('store', ['Change approved', 'The new details of {name} are in force.'], ['门店变更已通过', '“{name}”的新资料已生效。']),
  store_change_rejected: notice('store', ['Change rejected', '{name} keeps its earlier details.'], ['门店变更未通过', '“{name}”仍沿用原资料。']),
  store_suspended: notice('store', ['Store suspended', 'The orders of {name} are closed and refunded.'], ['门店已被暂停', '“{name}”的订单已关闭并退款。'], 'urgent'),
  store_reinstated: notice('store', ['Store reinstated', '{name} can take orders again.'], ['门店已恢复', '“{name}”可以重新下单了。']),
  clerk_added: notice('account', ['You are now a clerk', 'You can check influencers in at {name}.'], ['你已成为店员', '你可以在“{name}”为达人核销。']),
  binding_approved: notice('store', ['The store is yours', 'Your request to bind {name} was approved.'], ['认领成功', '你对“{name}”的认领已通过。']),
  binding_rejected: notice('binding', ['Binding rejected', 'Your request to bind {name} was rejected.'], ['认领未通过', '你对“{name}”的认领未通过。']),
  binding_lost: notice('binding', ['Store bound to another merchant', 'Another request for {name} was approved.'], ['门店已被他人认领', '“{name}”已由其他商家认领。']),
  transfer_offered: notice('transfer', ['A store is offered to you', 'Accept {name} by {time}.'], ['有门店转让给你', '请在 {time} 前确认接收“{name}”。'], 'urgent'),
  transfer_due: notice('transfer', ['A transfer expires soon', 'Accept {name} by {time}.'], ['门店转让即将过期', '请在 {time} 前确认接收“{name}”。']),
  transfer_accepted: notice('transfer', ['Transfer accepted', 'The transfer of {name} now waits for review.'], ['对方已接受转让', '“{name}”的转让正在等待审核。']),
  transfer_approved: notice('transfer', ['Transfer completed', '{name} has changed hands.'], ['门店转让完成', '“{name}”已完成转让。']),
  transfer_ended: notice('transfer', ['Transfer did not go ahead', '{name} stays with its owner.'], ['门店转让未完成', '“{name}”仍归原店主所有。']),

  channel_approved: notice('channel', ['Channel approved', 'Your channel now counts {count} followers.'], ['达人账号审核通过', '已认定粉丝数 {count}。']),
  channel_rejected: notice('channel', ['Channel rejected', 'See why, and submit it again.'], ['达人账号审核未通过', '请查看原因后重新提交。']),
  phone_changed: notice('account', ['Phone changed', 'If this was not you, contact support at once.'], ['手机号已更换', '如非本人操作，请立即联系平台。']),

  order_opened: notice('order', ['Order is open', 'Influencers can now claim “{name}”.'], ['订单已上线', '达人现在可以报名“{name}”了。']),
  order_rejected: notice('order', ['Order rejected', '“{name}” was rejected and refunded in full.'], ['订单审核未通过', '“{name}”未通过审核，已全额退款。']),
  order_cancelled: notice('order', ['Order cancelled', '“{name}” did not open and was refunded in full.'], ['订单已取消', '“{name}”未能上线，已全额退款。']),
  order_due: notice('order', ['Order closes soon', '“{name}” closes at {time}.'], ['订单即将截止', '“{name}”将于 {time} 截止报名。']),
  order_closed: notice('order', ['Order closed', 'The unclaimed slots of “{name}” are refunded.'], ['订单已关闭', '“{name}”的剩余名额将退款。']),
  order_completed: notice('order', ['Order completed', '“{name}” ended with {count} posts.'], ['订单已完成', '“{name}”共完成 {count} 篇内容。']),

  offer_matched: notice('offer', ['An offer that suits you', '“{name}” is open now.'], ['有适合你的招募', '“{name}”正在招募。']),
  offer_invited: notice('offer', ['You are invited', 'The merchant invites you to “{name}”.'], ['商家邀请你探店', '商家邀请你参加“{name}”。']),
  application_received: notice('task', ['New applicant', 'Pick or decline for “{name}” by {time}.'], ['有达人报名', '请在 {time} 前处理“{name}”的报名。']),
  application_due: notice('task', ['An application lapses soon', 'Pick or decline for “{name}” by {time}.'], ['报名即将过期', '请在 {time} 前处理“{name}”的报名。']),
  application_picked: notice('task', ['You were picked', 'Visit the store for “{name}” by {time}.'], ['你已被选中', '请在 {time} 前到店完成“{name}”。'], 'urgent'),
  application_ended: notice('task', ['Not picked this time', 'Your application to “{name}” has ended.'], ['本次未被选中', '你对“{name}”的报名已结束。']),
  visit_booked: notice('task', ['A visit is booked', 'An influencer comes for “{name}” at {time}.'], ['达人已预约到店', '“{name}”的达人预约于 {time} 到店。']),
  visit_due: notice('task', ['Your visit is due', 'Visit the store for “{name}” by {time}.'], ['到店即将截止', '请在 {time} 前到店完成“{name}”。'], 'urgent'),
  checked_in: notice('task', ['Checked in', 'Publish for “{name}” by {time}.'], ['已到店核销', '请在 {time} 前发布“{name}”的内容。']),
  content_due: notice('task', ['Your content is due', 'Hand in “{name}” by {time}.'], ['内容提交即将截止', '请在 {time} 前提交“{name}”的内容。'], 'urgent'),
  draft_approved: notice('task', ['Draft approved', 'Publish for “{name}” by {time}.'], ['草稿审核通过', '请在 {time} 前发布“{name}”的内容。']),
  changes_requested: notice('task', ['Changes requested', 'Hand in “{name}” again by {time}.'], ['内容需要修改', '请在 {time} 前修改并重新提交“{name}”。'], 'urgent'),
  content_approved: notice('task', ['Content approved', 'The reward for “{name}” comes by {time}, unless it is disputed.'], ['内容审核通过', '如无异议，“{name}”的酬劳将在 {time} 前到账。']),
  content_ready: notice('task', ['Content is ready', 'Accept or dispute a post for “{name}” by {time}.'], ['有内容待验收', '请在 {time} 前验收“{name}”的内容或提出异议。']),
  acceptance_due: notice('task', ['Last day to dispute', 'A post for “{name}” is accepted for you at {time}.'], ['验收即将截止', '“{name}”的内容将于 {time} 自动验收。']),
  content_rejected: notice('task', ['Content rejected', 'You can appeal for “{name}” until {time}.'], ['内容审核未通过', '你可在 {time} 前对“{name}”提出申诉。'], 'urgent'),
  appeal_due: notice('task', ['Last day to appeal', 'You can appeal for “{name}” until {time}.'], ['申诉即将截止', '你可在 {time} 前对“{name}”提出申诉。']),
  task_disputed: notice('task', ['A task is disputed', 'Give your side of “{name}”.'], ['任务进入争议处理', '请就“{name}”提交你的陈述。'], 'urgent'),
  dispute_resolved: notice('task', ['Dispute decided', 'See the decision on “{name}”.'], ['争议已裁决', '请查看“{name}”的裁决结果。']),
  task_ended: notice('task', ['A task has ended', 'A task of “{name}” ended without a reward.'], ['任务已终止', '“{name}”的一个任务已终止，未结算酬劳。']),
  reward_paid: notice('task', ['Task completed', '“{name}” is done, and {amount} is in your wallet.'], ['任务已完成', '“{name}”已完成，{amount} 已到账。']),
  takedown_confirmed: notice('task', ['Take-down confirmed', 'A post for “{name}” was taken down too early.'], ['提前下架已确认', '“{name}”的内容在保留期内被下架。']),
  takedown_dismissed: notice('task', ['Report dismissed', 'Your report on “{name}” was not upheld.'], ['举报未成立', '你对“{name}”的举报未被采纳。']),
  credit_lost: notice('credit', ['Your credit fell', 'It now stands at {count}.'], ['信用分下降', '当前信用分为 {count}。']),

  ...moneyNotices,
};

export type NoticeKind = keyof typeof notices;
