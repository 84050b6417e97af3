// What differs from one aggregate to the next. A path in `imports` starts at the application layer.
// `scene` is test code that gives the record, under the aggregate's name, and its `owner`.

module.exports = {
  channel: {
    context: 'account',
    folder: 'channels',
    party: 'influencer',
    imports: {
      '@tandian/kernel': 'type { ChannelId, Viewer }',
      './dto/channel-dto': '{ type ChannelDto, toChannelDto }',
    },
    answer: 'toChannelDto(channel.state, by.party)',
    scene: `const owner = await market.influencer();
      const channel = { id: owner.channelId };`,
  },
  order: {
    context: 'order',
    folder: '',
    party: 'merchant',
    imports: {
      '@tandian/kernel': 'type { OrderId, Viewer }',
      './dto/order-dto': '{ type OrderDto, toOrderDto }',
    },
    answer: 'toOrderDto(order.state, by.party, ports)',
    scene: 'const { merchant: owner, order } = await market.offer();',
  },
  store: {
    context: 'store',
    folder: 'stores',
    party: 'merchant',
    imports: {
      '@tandian/kernel': 'type { StoreId, Viewer }',
      './dto/store-dto': '{ type StoreDto, toStoreDto }',
    },
    answer: 'toStoreDto(store.state, by.party)',
    scene: `const owner = await market.merchant();
      const store = await market.store(owner);`,
  },
  task: {
    context: 'task',
    folder: 'slots',
    party: 'influencer',
    imports: {
      './act-on-task': '{ actOnTask, type ActPorts, type TaskCommand }',
      './dto/task-dto': 'type { TaskDto }',
    },
    template: 'task-use-case',
    scene: "const { influencer: owner, task } = await market.task('claimed');",
  },
  withdrawal: {
    context: 'wallet',
    root: 'libs/supporting/wallet',
    folder: 'withdrawals',
    party: 'merchant',
    imports: {
      '@tandian/kernel': 'type { Viewer }',
      '../domain/withdrawal/withdrawal-state': 'type { WithdrawalId }',
      './dto/withdrawal-dto': 'type { WithdrawalDto }',
      './withdrawals/payout-holds': '{ showWithdrawal }',
    },
    answer: 'showWithdrawal(ports, withdrawal.state, by.party)',
    scene: `const owner = await market.merchant(10_000);
      const withdrawal = await owner.post('/withdrawals', {
        amount: { amount: 10_000, currency: 'CNY' },
        payee: { method: 'bank', name: '王小明', account: '62220202' },
      });`,
  },
};
