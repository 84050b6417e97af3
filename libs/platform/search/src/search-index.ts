import { cityKey, findCity } from '@tandian/cities';
import type { SearchColumns, TableName } from '@tandian/database';
import { type Category, categoryNames } from '@tandian/kernel';
import { pinyinOf } from './chinese';
import { searchKeysOf, searchTextOf } from './search-text';

/** How a field is found: as it is written, or also by what else people type for that sort of thing. */
const spellings = {
  text: (text: string) => [text],
  name: (name: string) => [name, ...pinyinOf(name)],
  category: (category: string) => Object.values(categoryNames[category as Category]),
  city(typed: string) {
    const city = findCity(typed);
    return city ? [typed, `${city.name}市`, city.latinName] : [typed];
  },
} satisfies Record<string, (value: string) => string[]>;

/** The columns by which a table is searched, and the fields that they are made from. */
export interface SearchIndex<Row> {
  readonly table: TableName;
  readonly fields: readonly (keyof Row & string)[];
  columnsOf(row: Row): SearchColumns;
}

type TextField<Row> = {
  [Field in keyof Row & string]: Row[Field] extends string | null ? Field : never;
}[keyof Row & string];

export function searchIndex<Row>(
  table: TableName,
  searched: Partial<Record<TextField<Row>, keyof typeof spellings>>,
): SearchIndex<Row> {
  const fields = Object.entries(searched) as [TextField<Row>, keyof typeof spellings][];
  const [cityField] = fields.find(([, sort]) => sort === 'city') ?? [];
  const valueOf = (row: Row, field: TextField<Row>): string => (row[field] as string | null) ?? '';
  return {
    table,
    fields: fields.map(([field]) => field),
    columnsOf(row) {
      const searchText = searchTextOf(
        fields.flatMap(([field, sort]) => spellings[sort](valueOf(row, field))),
      );
      return {
        searchText,
        searchKeys: searchKeysOf(searchText),
        ...(cityField && { cityKey: cityKey(valueOf(row, cityField)) }),
      };
    },
  };
}
