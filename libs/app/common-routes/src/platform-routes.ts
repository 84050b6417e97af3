import type { Application, Rules } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { DEMO_PASSWORD, hasDemo, personas } from '@tandian/demo';
import type { Platform } from '@tandian/host';
import { pageOf, type Route, route } from '@tandian/http';
import { coordinateSystems, type Party, roles } from '@tandian/kernel';
import { brandDto } from '@tandian/marketplace';
import { geocoderNames } from '@tandian/settings';
import { payoutMethods } from '@tandian/wallet';
import { z } from 'zod';

const platformDto = z
  .object({
    mode: z.enum(['sandbox', 'live']),
    now: values.instant.describe(
      'Business time, for countdowns. In the sandbox it may be ahead of real time.',
    ),
    country: z.string(),
    currency: z.string(),
    decimals: z.int().meta({
      description:
        'How many decimals a minor unit stands for. Use this, and not what `Intl` says of the currency.',
      example: 2,
    }),
    timeZone: z.string(),
    paymentProviders: z.array(z.string()),
    payoutMethods: z.array(z.enum(payoutMethods)),
    brand: brandDto,
    maps: z.object({
      addressSearch: z.enum(geocoderNames).nullable().describe('The service, if there is one.'),
      tiles: z
        .object({ url: z.string(), system: z.enum(coordinateSystems), attribution: z.string() })
        .nullable(),
    }),
    rules: z.object({
      feeBasisPoints: z.int(),
      minimumFee: values.money,
      minimumWithdrawal: values.money,
      daysToPayOut: z.int().describe('How long a withdrawal that is not held should take at most.'),
      minimumTopUp: values.money,
      publicOffers: z.boolean(),
      usualReviewHours: z.int(),
      maxSlots: z.int(),
      daysToVisit: z.int(),
      daysToPublish: z.int(),
      daysToKeep: z.int(),
      maxRunningTasks: z.int(),
      minCredit: z.int(),
      maxCredit: z.int(),
      freeAbandonMinutes: z.int(),
      checkInMetres: z.int(),
      daysToRemember: z
        .int()
        .describe('How long credit, blocks and debts follow a phone or a profile.'),
      taxRecordYears: z
        .int()
        .describe("How long a deleted account's name stays in the income report."),
    }),
  })
  .meta({ id: 'Platform' });

const demoAccountDto = z
  .object({ role: z.enum(roles), nickname: z.string(), email: z.string(), password: z.string() })
  .meta({ id: 'DemoAccount' });

function shownOf(rules: Rules): z.output<typeof platformDto>['rules'] {
  const {
    feeBasisPoints,
    minimumFee,
    minimumWithdrawal,
    maxSlots,
    daysToVisit,
    daysToPublish,
    daysToKeep,
    maxRunningTasks,
    minCredit,
    credit,
    timings,
  } = rules;
  return {
    feeBasisPoints,
    minimumFee,
    minimumWithdrawal,
    maxSlots,
    daysToVisit,
    daysToPublish,
    daysToKeep,
    maxRunningTasks,
    minCredit,
    maxCredit: credit.maximum,
    freeAbandonMinutes: credit.freeAbandonMinutes,
    checkInMetres: timings.checkInMetres,
    daysToPayOut: rules.daysToEscalate,
    minimumTopUp: rules.minimumTopUp,
    publicOffers: rules.publicOffers,
    usualReviewHours: rules.usualReviewHours,
    daysToRemember: rules.daysToRemember,
    taxRecordYears: rules.taxRecordYears,
  };
}

export function platformRoutes(
  { platform, wallet, marketplace, rules }: Application,
  party: Party,
): Route[] {
  const { geocoder, tiles = null } = platform.settings.maps;
  const demoAccounts = personas
    .filter((it) => it.party === party)
    .map(({ role, nickname, email }) => ({ role, nickname, email, password: DEMO_PASSWORD }));

  return [
    route({
      name: 'getPlatform',
      summary: 'What a client needs to know of this deployment',
      method: 'get',
      path: '/platform',
      access: 'anyone',
      returns: platformDto,
      handle: () => ({
        mode: platform.mode,
        now: platform.clock.now(),
        ...platform.region,
        ...wallet.offered,
        brand: marketplace.getBrand(),
        maps: { addressSearch: geocoder?.name ?? null, tiles },
        rules: shownOf(rules),
      }),
    }),
    ...inSandbox(platform, [
      route({
        name: 'listDemoAccounts',
        summary: "The demo's accounts for this API, if the demo is loaded",
        method: 'get',
        path: '/sandbox/demo-accounts',
        access: 'anyone',
        returns: pageOf(demoAccountDto),
        handle: async () => ({
          data: (await hasDemo(platform)) ? demoAccounts : [],
          nextCursor: null,
        }),
      }),
    ]),
  ];
}

export const inSandbox = ({ mode }: Platform, routes: Route[]): Route[] =>
  mode === 'sandbox' ? routes : [];
