import type { ReactNode } from 'react';
import { useFilters } from '../address';
import { t } from '../language';

/** Keeps what is searched for in the address, as `q`. */
export function SearchBox({ hint }: { hint: string }): ReactNode {
  const [{ q }, filter] = useFilters<{ q: string }>();
  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        filter({ q: new FormData(event.currentTarget).get('q') as string });
      }}
    >
      <input
        key={q}
        className="input"
        type="search"
        name="q"
        maxLength={100}
        defaultValue={q}
        aria-label={t('Search', '搜索')}
        placeholder={hint}
        onChange={({ target }) => q && !target.value && filter({ q: undefined })}
      />
    </form>
  );
}
