import { Input, Select, Table } from 'antd';
import type { HTMLAttributes, ReactNode } from 'react';
import { useFilters } from '../address';
import type { Listing } from '../api/typed-api';
import { Panel } from '../elements/layout';
import { keyOf, Listed } from '../elements/loaded';
import { t } from '../language';

export type Column<Row> = readonly [title: string, cell: (row: Row) => ReactNode, align?: 'right'];

const NARROWEST_COLUMN = 110;

export function Grid<Row>({
  rows,
  columns,
  pageSize,
}: {
  rows: readonly Row[];
  /** For a long list that came all at once. */
  pageSize?: number;
  columns: readonly Column<Row>[];
}): ReactNode {
  return (
    // It scrolls sideways on a narrow screen, which a keyboard must be able to do too.
    <div className="grid" tabIndex={0}>
      <Table
        size="middle"
        style={{ minWidth: columns.length * NARROWEST_COLUMN }}
        pagination={pageSize ? { pageSize, hideOnSinglePage: true, showSizeChanger: false } : false}
        dataSource={rows.map((row, index) => ({ key: keyOf(row, index), row }))}
        columns={columns.map(([title, cell, align], key) => ({
          key,
          title,
          align,
          className: align && 'figure',
          onCell: () => ({ 'data-label': title }) as HTMLAttributes<HTMLElement>,
          render: (_, { row }: { row: Row }) => cell(row),
        }))}
      />
    </div>
  );
}

interface ListTableProps<Row> {
  readonly from: Listing<Row>;
  readonly columns: readonly Column<Row>[];
  readonly empty: ReactNode;
  readonly title?: string;
  readonly filters?: ReactNode;
  readonly extra?: ReactNode;
}

export function ListTable<Row>({
  from,
  columns,
  empty,
  title,
  filters,
  extra,
}: ListTableProps<Row>): ReactNode {
  const [{ q }] = useFilters<{ q: string }>();
  return (
    <Panel title={title}>
      {(filters ?? extra) && (
        <div className="spread toolbar">
          <div className="inline">{filters}</div>
          <div className="inline">{extra}</div>
        </div>
      )}
      <Listed from={from} empty={q && filters ? nothingFound : empty}>
        {(rows) => <Grid rows={rows} columns={columns} />}
      </Listed>
    </Panel>
  );
}

interface FilterProps {
  /** Of its parameter in the address. */
  readonly name: string;
  readonly label: string;
}

export function SearchFilter({ name = 'q', label }: Partial<FilterProps>): ReactNode {
  const [filters, filter] = useFilters<Record<string, string>>();
  return (
    <Input.Search
      key={filters[name]}
      className="search"
      allowClear
      maxLength={100}
      aria-label={label}
      placeholder={label}
      defaultValue={filters[name]}
      onSearch={(typed) => filter({ [name]: typed.trim() })}
    />
  );
}

export function SelectFilter({
  name,
  label,
  options,
}: FilterProps & { options: Readonly<Record<string, string>> }): ReactNode {
  const [filters, filter] = useFilters<Record<string, string>>();
  return (
    <Select
      className="select"
      allowClear
      virtual={false}
      popupMatchSelectWidth={false}
      aria-label={label}
      placeholder={label}
      value={filters[name]}
      options={Object.entries(options).map(([value, label]) => ({ value, label }))}
      onChange={(value) => filter({ [name]: value })}
    />
  );
}

export function StatusFilter({
  options,
}: {
  options: Readonly<Record<string, string>>;
}): ReactNode {
  return <SelectFilter name="status" label={t('Status', '状态')} options={options} />;
}

export function DateFilter({
  name,
  label,
  type = 'date',
  fallback = '',
}: FilterProps & { type?: 'date' | 'month'; fallback?: string }): ReactNode {
  const [filters, filter] = useFilters<Record<string, string>>();
  return (
    <label className="inline date-filter">
      {label}
      <Input
        type={type}
        defaultValue={filters[name] ?? fallback}
        // While a year is being typed, the input passes through 0002, 0020 and 0202.
        onChange={({ target: { value } }) =>
          /^(2\d{3}-|$)/.test(value) && filter({ [name]: value })
        }
      />
    </label>
  );
}

export const statusTitle = t('Status', '状态');
export const actionsTitle = t('Actions', '操作');
export const createdTitle = t('Created', '创建时间');
export const nothingFound = t('Nothing found.', '没有找到记录。');
