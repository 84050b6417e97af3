import { type Dto, GuardedImage, ownStorage, Panel, request, t, useToken } from '@tandian/ui';
import { type ReactNode, useEffect } from 'react';
import { api } from '../api';

/** All that a clerk needs, kept on the phone for a shop without a signal. */
interface KeptPass {
  readonly taskId: string;
  readonly code: string;
  readonly storeName: string;
  readonly perk: string;
  readonly svg: string;
}

const PASSES = 'passes';
const qrName = t('Check-in QR code', '核销二维码');
const keptPasses = (): KeptPass[] => ownStorage.read(PASSES) ?? [];

function Code({ code, children }: { code: string; children: ReactNode }): ReactNode {
  return (
    <div className="pass">
      {children}
      <b>{code.replace(/^\d{4}/, '$& ')}</b>
      <small>
        {t(
          'Show this to the clerk. It works without a network.',
          '请向店员出示，没有网络也能打开。',
        )}
      </small>
    </div>
  );
}

const keptQr = ({ svg }: KeptPass): ReactNode => (
  <img className="qr" alt={qrName} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
);

export function Pass({ task: { id, checkInCode } }: { task: Dto['Task'] }): ReactNode {
  const kept = keptPasses().find(({ taskId }) => taskId === id);
  return (
    checkInCode && (
      <Code code={checkInCode}>
        {kept ? (
          keptQr(kept)
        ) : (
          <GuardedImage path={`/tasks/${id}/check-in-qr`} alt={qrName} className="qr" />
        )}
      </Code>
    )
  );
}

async function passOf({
  id: taskId,
  checkInCode: code,
  store,
  perk,
}: Dto['Task']): Promise<KeptPass[]> {
  if (!code) return [];
  const svg =
    keptPasses().find((it) => it.taskId === taskId)?.svg ??
    (await (await request('get', `/tasks/${taskId}/check-in-qr`)).text());
  return [{ taskId, code, storeName: store.name, perk, svg }];
}

/** Keeps the passes in step with the running tasks. Signing out clears them. */
export function KeepPasses(): ReactNode {
  const { data } = api.useList(
    '/tasks',
    { query: { unfinished: 'true', limit: 100 } },
    { pollSeconds: 120 },
  );
  const listed = data && JSON.stringify(data.filter(({ checkInCode }) => checkInCode));
  useEffect(() => {
    if (!listed) return undefined;
    let isCurrent = true;
    Promise.all((JSON.parse(listed) as Dto['Task'][]).map(passOf))
      .then((passes) => isCurrent && ownStorage.write(PASSES, passes.flat()))
      // The passes that were kept before stay, and the next change tries again.
      .catch(() => null);
    return () => void (isCurrent = false);
  }, [listed]);
  return null;
}

/** For whenever the server does not answer. */
export function KeptPasses(): ReactNode {
  const passes = useToken() ? keptPasses() : [];
  return (
    passes.length > 0 && (
      <div className="stack kept-passes">
        {passes.map((pass) => (
          <Panel key={pass.taskId} title={pass.storeName}>
            <p className="perk">{pass.perk}</p>
            <Code code={pass.code}>{keptQr(pass)}</Code>
          </Panel>
        ))}
      </div>
    )
  );
}
