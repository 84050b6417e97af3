import { values } from '@tandian/contracts';
import { jsonColumn } from '@tandian/repositories';
import { z } from 'zod';
import { documentKinds } from '../../domain/legal-document';
import type { Changed, MarketplaceState } from '../../domain/marketplace';
import type { Profile } from '../../domain/profile';
import type { RuleValues } from '../../domain/rule';

const textOrNull = z.string().nullable();

/** Only the form. The rule book sets aside a value that does not fit its rule. */
const ruleValue = z.union([z.number(), z.boolean(), z.array(z.string()).readonly()]);

export const profileColumn = jsonColumn<Profile>(
  z.object({
    name: textOrNull,
    logoId: values.imageId.nullable(),
    colour: textOrNull,
    supportContact: textOrNull,
    filingNumber: textOrNull,
  }),
);

export const documentsColumn = jsonColumn<MarketplaceState['documents']>(
  z.record(z.enum(documentKinds), z.object({ version: z.int(), text: textOrNull })),
);

export const rulesColumn = jsonColumn<RuleValues>(z.record(z.string(), ruleValue));

export const changedInColumn = jsonColumn<MarketplaceState['changedIn']>(
  z.record(z.string(), z.int()),
);

/** What a setting was before a change, or after it. */
export const settingColumn = jsonColumn<Changed['after']>(z.union([ruleValue, textOrNull]));
