import { Money, type Region } from '@tandian/kernel';
import { type ProviderUnit, rescale } from './provider-units';

/** Alipay writes yuan with two decimals, whatever the ledger's minor unit is. */
export const alipayUnit: ProviderUnit = {
  provider: { en: 'Alipay', zh: '支付宝' },
  decimals: 2,
  step: 1,
  minimum: 1,
  maximum: 10_000_000_000,
};

export const fromFen = (fen: number, { decimals }: Region, rounding: 'down' | 'up'): Money =>
  Money.of(rescale(fen, alipayUnit.decimals, decimals, rounding), 'CNY');

export function fromYuan(
  figure: string | undefined,
  region: Region,
  rounding: 'down' | 'up',
): Money {
  const [, whole, fraction = ''] = /^(\d{1,12})(?:\.(\d{1,2}))?$/.exec(figure ?? '0') ?? [];
  if (whole === undefined) throw new Error('Alipay gave an amount that is no figure in yuan.');
  return fromFen(Number(whole + fraction.padEnd(2, '0')), region, rounding);
}

export function toYuan({ amount }: Money, { decimals }: Region): string {
  const fen = String(rescale(amount, decimals, alipayUnit.decimals)).padStart(3, '0');
  return `${fen.slice(0, -2)}.${fen.slice(-2)}`;
}
