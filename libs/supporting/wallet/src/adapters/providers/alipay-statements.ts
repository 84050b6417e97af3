import { type BusinessDate, Refusal } from '@tandian/kernel';
import {
  type Lines,
  ProviderUnreachable,
  type StatementProvider,
  StatementRefused,
  UnreadableStatement,
} from '../../application/gateways/statement-provider';
import type { WalletPlatform } from '../persistence/wallet-database';
import { ALIPAY_SUCCESS, type AlipayClient, unexpectedAnswer } from './alipay-client';

const MAX_DOWNLOAD_MB = 64;
const DOWNLOAD_TIMEOUT_MS = 300_000;

// Alipay spells its codes in either case, with or without a prefix.
const NO_BILL = /bill_not_exist$/i;
const NO_BUSINESS = /(no_bill_data|bill_date_before_registration)$/i;
const PASSING = /(system_error|unknown?_error|rate_limit)$/i;

/** A ZIP has its table of contents at the end, so it is held whole, still packed. */
async function download(url: string): Promise<Buffer> {
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`The download of the bill answered ${response.status}.`);
  }
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of response.body as AsyncIterable<Uint8Array>) {
    size += piece.length;
    if (size > MAX_DOWNLOAD_MB * 2 ** 20)
      throw UnreadableStatement({
        zh: `文件超过 ${MAX_DOWNLOAD_MB} MB`,
        en: `the download is larger than ${MAX_DOWNLOAD_MB} MB`,
      });
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function alipayStatements(
  alipay: AlipayClient,
  { region, logger }: Pick<WalletPlatform, 'region' | 'logger'>,
): StatementProvider {
  async function fetchBill(date: BusinessDate): Promise<Lines | undefined> {
    const answer = await alipay.call('alipay.data.dataservice.bill.downloadurl.query', {
      bill_type: 'trade',
      bill_date: date,
    });
    const { code, sub_code: error = code, bill_download_url: url } = answer;
    if (NO_BILL.test(error)) return undefined;
    if (NO_BUSINESS.test(error) || answer.bill_file_code === 'EMPTY_DATA_WITH_BILL_FILE') return [];
    if (code.startsWith('4') && !PASSING.test(error)) throw StatementRefused(error);
    if (code !== ALIPAY_SUCCESS || !url) throw unexpectedAnswer(answer);
    // The address is good for 30 seconds, so the download comes before all else.
    const zip = await download(url);
    const { readAlipayBill } = await import('./alipay-bill');
    return readAlipayBill(zip, date, region);
  }

  return {
    name: 'alipay',
    timeZone: 'Asia/Shanghai',
    readyAfterHours: 10,
    fetch: ({ date }) =>
      fetchBill(date).catch((err: unknown) => {
        if (err instanceof Refusal) throw err;
        logger.warn({ err, date }, 'Alipay gave no bill');
        throw ProviderUnreachable();
      }),
  };
}
