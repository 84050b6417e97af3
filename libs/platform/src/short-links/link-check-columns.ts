import { values } from '@tandian/contracts';
import { type LinkCheck, linkFlags } from '@tandian/kernel';
import { z } from 'zod';
import type { Prisma } from '../database/generated/client';
import { jsonColumn } from '../database/json-column';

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
