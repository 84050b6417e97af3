import { type LinkCheck, linkFlags } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import type { Prisma } from '@tandian/database';
import { jsonColumn } from '@tandian/repositories';
import { z } from 'zod';

interface LinkCheckColumns {
  readonly linkCheck: Prisma.JsonValue;
  /** Apart, so that the job finds what is due by an index. */
  readonly linkCheckAt: Date | null;
}

const column = jsonColumn<LinkCheck | null>(
  z
    .object({
      flag: z.enum(linkFlags).nullable(),
      pastedUrl: z.string(),
      leadsTo: z.string().nullable(),
      attempts: z.int(),
      dueAt: values.instant.nullable(),
    })
    .nullable(),
);

export const linkCheckColumns = (check: LinkCheck | null): LinkCheckColumns => ({
  linkCheck: column.write(check),
  linkCheckAt: check?.dueAt ?? null,
});

export const linkCheckFrom = (row: LinkCheckColumns): LinkCheck | null =>
  column.read(row.linkCheck);
