import type { Region } from './region';

// The values of CLDR 48, fixed here because `Intl` changes its answer between versions of Node.js
// and of browsers. They follow everyday use, so they are not always those of ISO 4217 or of a provider.
const WITHOUT_DECIMALS = (
  'AFN ALL BIF CLP COP DJF GNF HUF IDR IQD IRR ISK JPY KMF KPW KRW LAK LBP MGA MMK PKR PYG RWF ' +
  'SLL SOS SYP UGX VND VUV XAF XOF XPF YER'
).split(' ');
const WITH_THREE_DECIMALS = ['BHD', 'JOD', 'KWD', 'LYD', 'OMR', 'TND'];

/** The decimals that a new database gives a currency. */
export function usualDecimalsOf(currency: string): number {
  if (WITHOUT_DECIMALS.includes(currency)) return 0;
  return WITH_THREE_DECIMALS.includes(currency) ? 3 : 2;
}

const adopted = new Map<string, number>();

/**
 * Makes `Money` read and write the currency as the deployment's books do. A process or a web page
 * serves one deployment, and calls this once, as soon as it knows the region.
 */
export function adoptDecimals({ currency, decimals }: Pick<Region, 'currency' | 'decimals'>): void {
  adopted.set(currency, decimals);
}

export const decimalsOf = (currency: string): number =>
  adopted.get(currency) ?? usualDecimalsOf(currency);
