import { Store } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Problem } from '../api/problem';
import type { Listing, Loadable } from '../api/typed-api';
import { useCommand } from '../forms/use-command';
import { t } from '../language';
import { Button } from './button';
import { Notice } from './layout';

export function Loading(): ReactNode {
  return (
    <div className="loading" role="progressbar" aria-label={t('Loading', '加载中')}>
      <i />
      <i />
      <i />
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <Store aria-hidden size={32} strokeWidth={1.5} />
      {children}
    </div>
  );
}

interface LoadedProps<Data> {
  readonly from: Loadable<Data>;
  readonly children: (data: Data) => ReactNode;
}

/** Gives a view its loading and error states. What has loaded stays through a passing failure. */
export function Loaded<Data>({ from, children }: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = from;
  const isRefused = error instanceof Problem && !error.isPassing;
  if (data !== undefined && !isRefused) return children(data);
  if (!error) return <Loading />;
  return (
    <Notice tone="bad" title={t('This could not be loaded', '加载失败')}>
      <p>{error.message}</p>
      <Button onClick={() => void refetch()}>{t('Try again', '重试')}</Button>
    </Notice>
  );
}

interface ListedProps<Item> {
  readonly from: Listing<Item>;
  readonly empty: ReactNode;
  readonly children: (items: Item[]) => ReactNode;
}

/** Adds a list's empty state and its next page. */
export function Listed<Item>({ from, empty, children }: ListedProps<Item>): ReactNode {
  const more = useCommand({ changesNothing: true });
  return (
    <Loaded from={from}>
      {(items) => (
        <>
          {items.length > 0 ? children(items) : !from.hasMore && <Empty>{empty}</Empty>}
          {from.hasMore && (
            <div className="more">
              <Button busy={more.busy} onClick={() => more.run(from.loadMore)}>
                {t('Show more', '加载更多')}
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

export function Rows<Item>({
  children,
  ...props
}: Omit<ListedProps<Item>, 'children'> & { children: (item: Item) => ReactNode }): ReactNode {
  return (
    <Listed {...props}>
      {(items) =>
        items.map((item, index) => <Fragment key={keyOf(item, index)}>{children(item)}</Fragment>)
      }
    </Listed>
  );
}

/** By id where there is one, so that an open dialog stays with its record when the list shifts. */
export const keyOf = (item: unknown, index: number): string =>
  (item as { id?: string }).id ?? String(index);
