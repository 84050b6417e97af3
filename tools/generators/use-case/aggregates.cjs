// What differs from one aggregate to the next. A path in `imports` starts at the application layer.
// `scene` is test code that gives the record, under the aggregate's name, and its `owner`.

const byAccount = (field) => ({ field, type: 'AccountId', of: (who) => `${who}.id` });

module.exports = {
  channel: {
    context: 'account',
    folder: 'channels',
    party: 'influencer',
    actor: byAccount('influencerId'),
    imports: {
      '@tandian/kernel': 'type { AccountId, ChannelId }',
      './channel-dto': '{ type ChannelDto, toChannelDto }',
    },
    answer: "toChannelDto(channel.state, 'influencer')",
    scene: `const owner = await market.influencer();
      const channel = { id: owner.channelId };`,
  },
  order: {
    context: 'order',
    folder: '',
    party: 'merchant',
    actor: byAccount('merchantId'),
    imports: {
      '@tandian/kernel': 'type { AccountId, OrderId }',
      './order-dto': '{ type OrderDto, toOrderDto }',
    },
    answer: "toOrderDto(order.state, 'merchant', clock.now())",
    scene: 'const { merchant: owner, order } = await market.offer();',
  },
  store: {
    context: 'store',
    folder: 'stores',
    party: 'merchant',
    actor: byAccount('ownerId'),
    imports: {
      '@tandian/kernel': 'type { AccountId, StoreId }',
      './store-dto': '{ type StoreDto, toStoreDto }',
    },
    answer: "toStoreDto(store.state, 'merchant')",
    scene: `const owner = await market.merchant();
      const store = await market.store(owner);`,
  },
  task: {
    context: 'task',
    folder: 'slots',
    party: 'influencer',
    actor: { of: (who) => `{ accountId: ${who}.id, party: 'influencer' }`, field: 'by' },
    imports: {
      './act-on-task': '{ actOnTask, type ActPorts, type TaskCommand }',
      './dto/task-dto': 'type { TaskDto }',
    },
    template: 'task-use-case',
    scene: "const { influencer: owner, task } = await market.task('claimed');",
  },
  withdrawal: {
    context: 'wallet',
    folder: 'withdrawals',
    party: 'merchant',
    actor: {
      field: 'holder',
      type: 'Holder',
      of: (who) => `{ accountId: ${who}.id, role: 'merchant' }`,
    },
    imports: {
      '../domain/ledger/ledger-account': 'type { Holder }',
      '../domain/withdrawal/withdrawal': 'type { WithdrawalId }',
      './dto/withdrawal-dto': '{ toWithdrawalDto, type WithdrawalDto }',
    },
    answer: 'toWithdrawalDto(withdrawal.state, holder.role)',
    scene: `const owner = await market.merchant(10_000);
      const withdrawal = await owner.post('/withdrawals', {
        amount: { amount: 10_000, currency: 'CNY' },
        payee: { method: 'bank', name: '王小明', account: '62220202' },
      });`,
  },
};
