import { type Caller, download, type Roles, type Route, route } from '@tandian/http';
import type { Region, Wording } from '@tandian/kernel';
import { type ExportedList, exportList, sheetFormat, sheetMediaTypes } from '@tandian/spreadsheets';
import { z } from 'zod';

interface Export<Params, Filters, Item> {
  readonly name: string;
  readonly summary: string;
  readonly path: `/${string}`;
  readonly access: Roles;
  readonly params?: z.ZodObject & z.ZodType<Params>;
  readonly filters: z.ZodObject & z.ZodType<Filters>;
  readonly file: (filters: Filters, caller: Caller, params: Params) => ExportedList<Item>;
}

/** Declares a route that gives a whole list as a CSV or XLSX file. */
export const exportRoute = <Params, Filters, Item>(
  { timeZone }: Region,
  { filters, file, ...declaration }: Export<Params, Filters, Item>,
): Route =>
  route({
    ...declaration,
    method: 'get',
    query: z.object({ ...(filters.shape as object), format: sheetFormat }),
    returns: download,
    produces: sheetMediaTypes,
    handle: ({ caller, params, query: { format, ...given }, language }) =>
      exportList(file(given as Filters, caller, params), { format, language, timeZone }),
  });

/** A code of the API is its own English name. */
export const inWords = <Code extends string>(
  code: Code,
  chinese: Readonly<Record<Code, string>>,
): Wording => ({ en: code, zh: chinese[code] });
