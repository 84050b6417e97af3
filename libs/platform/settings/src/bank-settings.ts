import { z } from 'zod';
import type { Environment } from './env-file';
import { parseSettings } from './start-failure';

const variables = z.object({
  TANDIAN_BANK_ACCOUNT_NAME: z.string().trim(),
  TANDIAN_BANK_NAME: z.string().trim(),
  TANDIAN_BANK_ACCOUNT_NUMBER: z
    .string()
    .trim()
    .regex(/^[\dA-Za-z][\dA-Za-z -]{3,49}$/, 'must have only digits, letters, spaces and hyphens'),
});

export const bankSettingNames = Object.keys(variables.shape);

/** The operator's own account, to which merchants can transfer money. */
export type BankSettings = Readonly<Record<'accountName' | 'bank' | 'accountNumber', string>>;

/** All three are set, or none. */
export function readBankSettings(given: Environment): BankSettings | undefined {
  if (!bankSettingNames.some((name) => given[name])) return undefined;
  const bank = parseSettings(variables, given);
  return {
    accountName: bank.TANDIAN_BANK_ACCOUNT_NAME,
    bank: bank.TANDIAN_BANK_NAME,
    accountNumber: bank.TANDIAN_BANK_ACCOUNT_NUMBER,
  };
}
