import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Tone } from '../words/status';

interface PanelProps {
  readonly title?: ReactNode;
  readonly extra?: ReactNode;
  readonly children: ReactNode;
}

export function Panel({ title, extra, children }: PanelProps): ReactNode {
  return (
    <section className="panel">
      {title && (
        <header>
          <h2>{title}</h2>
          <div className="inline">{extra}</div>
        </header>
      )}
      {children}
    </section>
  );
}

/** Side by side where there is room. */
export function Columns({ children }: { children: ReactNode[] }): ReactNode {
  return (
    <div className="columns">
      {children.map(
        (column, index) =>
          column && (
            <div className="stack" key={index}>
              {column}
            </div>
          ),
      )}
    </div>
  );
}

type Labelled = readonly (readonly [label: string, value: ReactNode])[];

/** Leaves out those that have no value. */
export function Facts({
  of,
  look = 'facts',
}: {
  of: Labelled;
  look?: 'facts' | 'figures';
}): ReactNode {
  return (
    <dl className={look}>
      {of
        .filter(([, value]) => value === 0 || value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface NoticeProps {
  readonly tone?: Tone;
  readonly title?: ReactNode;
  readonly children?: ReactNode;
}

export function Notice({ tone = 'waiting', title, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      {title && <strong>{title}</strong>}
      {children}
    </div>
  );
}

interface RowProps {
  readonly lead?: ReactNode;
  readonly title: ReactNode;
  readonly detail?: ReactNode;
  readonly to?: string;
  readonly onClick?: () => void;
  /** What stands at its end: a figure, a status or buttons. */
  readonly children?: ReactNode;
}

export function Row({ lead, title, detail, to, onClick, children }: RowProps): ReactNode {
  const content = (
    <>
      {lead}
      <div className="row-text">
        <div>{title}</div>
        {detail && <small>{detail}</small>}
      </div>
      {children !== undefined && <div className="inline">{children}</div>}
    </>
  );
  return to ? (
    <Link className="row" to={to} onClick={onClick}>
      {content}
    </Link>
  ) : (
    <div className="row">{content}</div>
  );
}

/** Only a web address becomes a link, whatever was stored. */
export function OutsideLink({ to, children }: { to: string; children?: ReactNode }): ReactNode {
  return /^https?:\/\//.test(to) ? (
    <a href={to} target="_blank" rel="noreferrer">
      {children ?? to}
    </a>
  ) : (
    to
  );
}
