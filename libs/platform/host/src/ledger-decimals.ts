import type { Database } from '@tandian/database';
import type { Logger } from '@tandian/runtime';
import { decimalsInNode, possibleDecimalsOf, type Settings, StartFailure } from '@tandian/settings';

/**
 * The decimals of the database's amounts. A database of 0.1.0 gets those of this Node.js. If it may
 * have run on one that had others, they count as assumed until the operator states them.
 */
export async function readLedgerDecimals(
  { client: { deployment } }: Database,
  { region: { currency }, currencyDecimals: stated }: Settings,
  logger: Logger,
): Promise<number> {
  await deployment.updateMany({
    where: { decimals: null },
    data: {
      decimals: decimalsInNode(currency),
      decimalsAssumed: possibleDecimalsOf(currency).length > 1,
    },
  });
  if (stated !== undefined)
    await deployment.updateMany({
      where: { decimalsAssumed: true },
      data: { decimals: stated, decimalsAssumed: false },
    });

  const { decimals, decimalsAssumed } = await deployment.findFirstOrThrow();
  if (decimals === null || (stated !== undefined && stated !== decimals))
    throw new StartFailure(
      `TANDIAN_CURRENCY_DECIMALS is ${stated}, but this database keeps ${currency} with ${decimals} decimals.`,
    );
  if (decimalsAssumed)
    logger.warn(
      `This database is assumed to keep ${currency} with ${decimals} decimals, but versions of Node.js differ on that. Check an amount that you know, and set TANDIAN_CURRENCY_DECIMALS to ${possibleDecimalsOf(currency).join(' or ')}.`,
    );
  return decimals;
}
