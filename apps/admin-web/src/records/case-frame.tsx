import { Actions, type Dto, RecordNumber, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { accountName } from '../accounts/account-name';
import { api } from '../api';
import { For } from '../duties';
import { SignalList } from '../review/signals';
import type { OnDecided } from '../review/verdicts';

export interface CaseProps {
  readonly id: string;
  readonly onDecided?: OnDecided;
}

interface CaseHeadProps {
  readonly title: string;
  readonly status: ReactNode;
  readonly of: Pick<Dto['Task'], 'signals'> & { id: string; actions: string[] };
  readonly offer: Record<string, ReactNode>;
}

/** Stays in view, so the decision is at hand however long the evidence is. */
export function CaseHead({ title, status, of, offer }: CaseHeadProps): ReactNode {
  return (
    <>
      <div className="panel spread case-head">
        <div className="inline">
          <h2>{title}</h2>
          {status}
          <RecordNumber id={of.id} />
        </div>
        <For duty="reviewer">
          <Actions of={of} offer={offer} />
        </For>
      </div>
      <SignalList of={of.signals} />
    </>
  );
}

export function AccountLink({ id }: { id: string }): ReactNode {
  const { data: account } = api.useOne('/accounts/{id}', { id });
  return (
    <Link to={`/accounts/${id}`}>{account ? accountName(account) : t('Account', '账号')}</Link>
  );
}
