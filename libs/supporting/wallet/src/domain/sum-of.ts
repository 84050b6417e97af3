import { Money } from '@tandian/kernel';

export const sumOf = (items: readonly { readonly amount: Money }[], currency: string): Money =>
  items.reduce((sum, { amount }) => sum.plus(amount), Money.of(0, currency));
