import { values } from '@tandian/contracts';
import type { Language } from '@tandian/kernel';
import { z } from 'zod';
import type { MarketplaceState } from '../../domain/marketplace';
import { ruleGroups, ruleKinds } from '../../domain/rule';
import type { RuleBook } from '../../domain/rule-book';
import { profileFields } from './brand-dto';

const ruleValue = z.union([z.int(), z.boolean(), z.array(z.string()).readonly()]);

const ruleDto = z
  .object({
    name: z.string(),
    label: z.string(),
    group: z.enum(ruleGroups),
    kind: z.enum(ruleKinds).describe('Money is in minor units, and a percentage in hundredths.'),
    unit: z.string().nullable(),
    limits: z.object({ min: z.int(), max: z.int() }).nullable(),
    value: ruleValue.describe('The one in force.'),
    default: ruleValue,
    chosen: z.boolean().describe('Whether an admin has set it.'),
    pinned: z.boolean().describe('Whether `TANDIAN_RULES` fixes it.'),
    safeguard: z.boolean().describe('Whether `TANDIAN_SAFEGUARDS` lets it only be made stricter.'),
    setAside: z.string().nullable().describe('Why the value that an admin set does not count.'),
  })
  .meta({
    id: 'Rule',
    example: {
      name: 'daysToAccept',
      label: '商家验收期限',
      group: 'tasks',
      kind: 'number',
      unit: '天',
      limits: { min: 1, max: 365 },
      value: 5,
      default: 3,
      chosen: true,
      pinned: false,
      safeguard: false,
      setAside: null,
    },
  });

const latestDocument = z.object({ version: z.int(), text: z.string().nullable() });

export const marketplaceDto = z
  .object({
    revision: z.int().describe('Send it back with a change.'),
    ...profileFields,
    terms: latestDocument,
    privacy: latestDocument,
    rules: z.array(ruleDto),
  })
  .meta({ id: 'Marketplace' });
export type MarketplaceDto = z.output<typeof marketplaceDto>;

export function toMarketplaceDto(
  { revision, profile, documents, rules: chosen }: MarketplaceState,
  book: RuleBook,
  language: Language,
): MarketplaceDto {
  const inForce = book.apply(chosen);
  const rules = book.rules.map((rule) => ({
    ...rule,
    label: rule.label[language],
    unit: rule.unit?.[language] ?? null,
    value: inForce.values[rule.name] ?? rule.default,
    chosen: rule.name in chosen,
    pinned: rule.pinned !== null,
    safeguard: rule.safeguard !== null,
    setAside: inForce.setAside.get(rule.name)?.explanation[language] ?? null,
  }));
  return { revision, ...profile, ...documents, rules };
}

const settingValue = z.union([...ruleValue.options, z.string(), z.null()]);

export const settingChangeDto = z
  .object({
    id: z.uuid(),
    setting: z.string().meta({
      description: 'A field of the marketplace, or the name of a rule.',
      example: 'daysToAccept',
    }),
    before: settingValue.describe('Of the terms and the privacy policy, the version.'),
    after: settingValue,
    adminId: values.accountId,
    adminName: z.string().nullable().meta({ example: '管理员小林' }),
    changedAt: values.instant,
  })
  .meta({ id: 'SettingChange' });
export type SettingChangeDto = z.output<typeof settingChangeDto>;
