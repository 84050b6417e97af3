import { Money } from '@tandian/kernel';
import { templateVariablesOf, textTemplates } from './text-templates';

const facts = {
  name: '巷口面馆',
  count: 12_000,
  amount: Money.of(129_950, 'CNY'),
  time: new Date('2027-01-01T16:05:00Z'),
};
const variablesOf = (kind) => templateVariablesOf({ kind, facts }, 'Asia/Shanghai');

describe("an urgent notice's template", () => {
  it("is filled with the business's local time, in figures", () => {
    expect(variablesOf('visit_due')).toEqual({
      time: { type: 'time', value: '2027-01-02 00:05' },
      name: { type: 'text', value: '巷口面馆' },
    });
  });

  it('names the currency itself, and is filled with a bare amount', () => {
    const textIn = (currency) =>
      textTemplates(currency).find(({ kind }) => kind === 'balance_debited').text;
    expect(textIn('CNY')).toContain('{amount}元');
    expect(textIn('HKD')).toContain('{amount} HKD');
    expect(variablesOf('balance_debited').amount).toEqual({ type: 'number', value: '1299.50' });
  });
});
