import { Money, newId } from '@tandian/kernel';
import fc from 'fast-check';
import { merchantWalletOf, TopUp } from './top-up';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2030-01-01T00:00:00Z');

const reports = fc.array(
  fc.oneof(
    fc.record({ status: fc.constantFrom('pending', 'expired', 'paid') }),
    fc.record({
      status: fc.constant('paid'),
      refunded: fc.nat(600).map(cny),
      chargedBack: fc.nat(400).map(cny),
    }),
  ),
);

it('books the same for a top-up in whatever order, and however often, its provider reports', () => {
  fc.assert(
    fc.property(reports, fc.nat(1000), (told, spent) => {
      const topUp = TopUp.start(
        { id: newId(), hasPhone: true },
        cny(1000),
        'stripe',
        { minimumTopUp: cny(1), topUpHours: 2 },
        now,
      );
      const books = new Map();
      const wallet = merchantWalletOf(topUp.state).name;
      const balanceOf = (name) => books.get(name) ?? 0;

      for (const report of told) {
        topUp.follow(
          { provider: 'stripe', amount: cny(1000), toUs: true, reference: 'pi', ...report },
          cny(balanceOf(wallet)),
          now,
        );
        for (const { account, amount } of topUp
          .takeEvents()
          .flatMap(({ posting }) => posting?.entries ?? [])) {
          books.set(account.name, balanceOf(account.name) + amount);
          expect(balanceOf(wallet)).toBeGreaterThanOrEqual(0);
        }
        const spending = Math.min(spent, balanceOf(wallet));
        books.set(wallet, balanceOf(wallet) - spending).set('spent', balanceOf('spent') + spending);
      }

      const most = (figure) => Math.max(0, ...told.map((it) => it[figure]?.amount ?? 0));
      const kept = told.some(({ status }) => status === 'paid')
        ? 1000 - most('refunded') - most('chargedBack')
        : 0;
      expect(balanceOf('platform:receipts:stripe') + kept).toBe(0);
      expect([...books.values()].reduce((sum, amount) => sum + amount, 0)).toBe(0);
    }),
    { seed: 1 },
  );
});
