import { parseRecordNumber } from '@tandian/kernel';
import { Button, Notice, t, useFilters } from '@tandian/ui';
import { Input } from 'antd';
import type { ReactNode } from 'react';
import { Link, useMatch, useNavigate } from 'react-router';

const hint = t('Phone, name or record number', '手机号、名称或编号');

/** It stands above every page. */
export function ConsoleSearch(): ReactNode {
  const navigate = useNavigate();
  const [{ q }] = useFilters<{ q: string }>();
  // On other pages `q` is the filter of their own list.
  const searched = useMatch('/search') ? q : undefined;
  const number = q && !searched ? parseRecordNumber(q) : undefined;
  return (
    <>
      <form
        role="search"
        aria-label={t('The whole console', '全局搜索')}
        className="console-search"
        onSubmit={(event) => {
          event.preventDefault();
          const typed = (new FormData(event.currentTarget).get('q') as string).trim();
          if (typed) void navigate(`/search?q=${encodeURIComponent(typed)}`);
        }}
      >
        <Input
          key={searched}
          type="search"
          name="q"
          maxLength={100}
          autoComplete="off"
          defaultValue={searched}
          aria-label={hint}
          placeholder={hint}
        />
        <Button submits>{t('Find', '查找')}</Button>
      </form>
      {number && (
        <Notice>
          <Link to={`/search?q=${number}`}>
            {t(`Find the record with the number ${number}`, `按编号查找 ${number}`)}
          </Link>
        </Notice>
      )}
    </>
  );
}
