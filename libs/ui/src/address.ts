import { useEffect, useState } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { useBrand } from './platform';

/** The record that the path names. */
export const useRecordId = (): string => useParams().id ?? '';

/** A view's filters live in its address, so that reload, back and a shared link keep them. */
export function useFilters<Filters extends object>(): [
  Partial<Filters>,
  (changes: Partial<Filters>, history?: 'replace') => void,
] {
  const [search, setSearch] = useSearchParams();
  const change = (changes: Partial<Filters>, history?: 'replace'): void => {
    // From the browser, because the router's copy lags behind two changes in quick succession.
    const merged = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
    setSearch(
      Object.entries<string>(merged).filter(([, value]) => value),
      { replace: history === 'replace' },
    );
  };
  return [Object.fromEntries(search) as Partial<Filters>, change];
}

/** What has been typed, once the typing pauses. */
export function useSettled(typed: string): string {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), 250);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled;
}

export function usePageTitle(title: string): void {
  const name = useBrand()?.name ?? '探店 Tandian';
  useEffect(() => {
    document.title = `${title} · ${name}`;
  }, [title, name]);
}
