import type { Application } from '@tandian/composition';
import { download, type Route, route } from '@tandian/http';
import { coordinateSystems, PhoneRequired } from '@tandian/kernel';
import {
  exportList,
  fileRefusals,
  MAX_SHEET_BYTES,
  readRecords,
  sheetFormat,
  sheetMediaTypes,
} from '@tandian/spreadsheets';
import { importedStoreDto } from '@tandian/store';
import { z } from 'zod';
import { storeListColumns, toStoreDetails } from './store-list-columns';

const access = ['merchant', 'manager'] as const;

const rowErrorDto = z.object({
  path: z.string().describe('The field. Empty for a fault of the whole row.'),
  column: z.string().nullable().describe('Its letters, as a spreadsheet shows them.'),
  code: z.string(),
  message: z.string(),
});

const storeImportDto = z
  .object({
    dryRun: z.boolean(),
    accepted: z.array(importedStoreDto),
    refused: z.array(
      z.object({
        row: z.int().describe('As a spreadsheet numbers it.'),
        errors: z.array(rowErrorDto),
      }),
    ),
    ignoredColumns: z.array(z.string()).describe('The headings of columns that were not read.'),
  })
  .meta({ id: 'StoreImport' });

export const storeImportRoutes = ({
  store,
  platform: { region, settings },
}: Application): Route[] => [
  route({
    name: 'importStores',
    summary: 'Enter the stores of a CSV, TSV or XLSX file, or with dryRun only check them',
    method: 'post',
    path: '/stores/import',
    access,
    // Strict, because a misspelt dryRun must not enter ten thousand stores.
    query: z.strictObject({
      dryRun: z.stringbool().default(false),
      system: z.enum(coordinateSystems).optional().describe('For the rows that name none.'),
    }),
    maxUploadBytes: MAX_SHEET_BYTES,
    returns: storeImportDto,
    refusals: [...fileRefusals, PhoneRequired],
    async handle({ caller, query: { dryRun, system }, upload, language }) {
      const columns = storeListColumns(region, system, Boolean(settings.maps.geocoder));
      const file = await readRecords(upload, columns, toStoreDetails);
      const { accepted, refused } = await store.importStores({
        by: caller,
        rows: file.read,
        language,
        dryRun,
      });
      const ofWholeRows = refused.map(({ row, refusal: { code, explanation } }) => ({
        row,
        errors: [{ path: '', column: null, code, message: explanation }],
      }));
      return {
        dryRun,
        accepted,
        refused: [...file.refused, ...ofWholeRows]
          .sort((a, b) => a.row - b.row)
          .map(({ row, errors }) => ({
            row,
            errors: errors.map((error) => ({ ...error, message: error.message[language] })),
          })),
        ignoredColumns: file.ignoredColumns,
      };
    },
  }),
  route({
    name: 'getStoreImportTemplate',
    summary: 'An empty store list to fill in',
    method: 'get',
    path: '/stores/import/template',
    access,
    query: z.object({ format: sheetFormat }),
    returns: download,
    produces: sheetMediaTypes,
    handle: ({ query: { format }, language }) =>
      exportList(
        {
          name: 'stores',
          columns: Object.values(storeListColumns(region)).map(({ title }) => [title, () => null]),
          list: () => Promise.resolve({ data: [], nextCursor: null }),
        },
        { format, language, timeZone: region.timeZone },
      ),
  }),
];
