import { Money, type Region, type Wording } from '@tandian/kernel';
import { AmountNotPayable } from '../../application/gateways/providers';
import { assertAtLeast } from '../../domain/wallet-rules';

/** The same sum with another number of decimals. What does not fit is rounded as told. */
export function rescale(
  amount: number,
  from: number,
  to: number,
  rounding: 'down' | 'up' = 'down',
): number {
  if (to >= from) return amount * 10 ** (to - from);
  const divisor = 10 ** (from - to);
  const rest = amount % divisor;
  return (amount - rest) / divisor + (rest > 0 && rounding === 'up' ? 1 : 0);
}

/** A fee may be negative. It goes to the nearest unit, so that a day's rounding errors cancel out. */
export function rescaleFee(fee: number, from: number, to: number): number {
  const half = to < from ? 10 ** (from - to) / 2 : 0;
  const size = rescale(Math.abs(fee) + half, from, to);
  return fee < 0 ? 0 - size : size;
}

/** How a provider counts the ledger's currency. Its limits are in its own smallest unit. */
export interface ProviderUnit {
  readonly provider: Wording;
  readonly decimals: number;
  /** It takes only multiples of this. */
  readonly step: number;
  readonly minimum: number;
  readonly maximum: number;
}

export function assertExpressible(amount: Money, unit: ProviderUnit, { decimals }: Region): void {
  const inLedger = (units: number, rounding: 'down' | 'up'): Money =>
    Money.of(rescale(units, unit.decimals, decimals, rounding), amount.currency);
  const { en, zh } = unit.provider;
  const [step, maximum] = [inLedger(unit.step, 'up'), inLedger(unit.maximum, 'down')];
  assertAtLeast(inLedger(unit.minimum, 'up'), amount);
  if (maximum.isLessThan(amount))
    throw AmountNotPayable({
      en: `${en} takes at most ${maximum.format()} in one payment.`,
      zh: `${zh}单笔最多支付 ${maximum.format()}。`,
    });
  if (amount.amount % step.amount !== 0)
    throw AmountNotPayable({
      en: `${en} takes only multiples of ${step.format()}.`,
      zh: `${zh}只接受 ${step.format()} 的整数倍。`,
    });
}
