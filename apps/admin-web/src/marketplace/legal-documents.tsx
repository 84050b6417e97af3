import {
  type DocumentKind,
  documentNames,
  type Dto,
  Empty,
  FormAction,
  LegalText,
  Panel,
  t,
  TextField,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { refreshingOnConflict } from './saving';

const effects: Record<DocumentKind, string> = {
  terms: t(
    'Every merchant and influencer is asked to agree to each new version.',
    '每发布一个新版本，所有商家和达人都会被请求重新同意。',
  ),
  privacy: t('Anyone can read it, also before signing in.', '任何人都可以阅读，无需登录。'),
};

const publish = (kind: DocumentKind, revision: number, text: string | null): Promise<unknown> =>
  refreshingOnConflict(api.put('/marketplace/legal/{kind}', { kind, body: { revision, text } }));

function LegalDocument({ of, kind }: { of: Dto['Marketplace']; kind: DocumentKind }): ReactNode {
  const { version, text } = of[kind];
  return (
    <Panel title={documentNames[kind]}>
      <div className="stack">
        {text === null ? (
          <Empty>{t('None is published.', '尚未发布。')}</Empty>
        ) : (
          <LegalText {...{ kind, version }} />
        )}
        <div className="inline">
          <FormAction
            look="primary"
            label={t('Publish a new version', '发布新版本')}
            explanation={effects[kind]}
            done={t('Published', '已发布')}
            initial={{ revision: of.revision, text: text ?? '' }}
            submit={(typed) => publish(kind, typed.revision, typed.text)}
          >
            {(field) => (
              <TextField
                {...field('text')}
                required
                label={t('Text', '正文')}
                hint={t('Plain text. Line breaks are kept.', '纯文本，保留换行。')}
                rows={12}
              />
            )}
          </FormAction>
          {text !== null && (
            <FormAction
              look="danger"
              label={t('Withdraw', '撤下')}
              explanation={t(
                'It will no longer be shown. Earlier versions, and the consent to them, stay on record.',
                '撤下后将不再展示。历史版本和同意记录会保留。',
              )}
              done={t('Withdrawn', '已撤下')}
              initial={{ revision: of.revision }}
              submit={({ revision }) => publish(kind, revision, null)}
            />
          )}
        </div>
      </div>
    </Panel>
  );
}

export function LegalDocuments({ of }: { of: Dto['Marketplace'] }): ReactNode {
  return (
    <>
      <LegalDocument of={of} kind="terms" />
      <LegalDocument of={of} kind="privacy" />
    </>
  );
}
