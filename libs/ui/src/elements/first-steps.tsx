import { Circle, CircleCheck, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../language';
import { platform } from '../platform';
import { LinkButton } from './button';
import { Panel, Row } from './layout';

export interface FirstStep {
  readonly title: string;
  readonly state: 'to do' | 'in review' | 'done';
  readonly detail: string;
  /** Where it is done, unless that is this screen. */
  readonly action?: readonly [path: string, label: string];
}

export function reviewTime(): string {
  const hours = platform().rules.usualReviewHours;
  return t(
    `Our staff usually review it within ${hours} hours, and your inbox tells you the outcome.`,
    `平台通常在 ${hours} 小时内完成审核，结果会通过消息通知你。`,
  );
}

const icons = { 'to do': Circle, 'in review': Clock, done: CircleCheck };

/** Leads a newcomer on, one step at a time, and is gone once the last is done. */
export function FirstSteps({
  title,
  steps,
}: {
  title: string;
  steps: readonly FirstStep[];
}): ReactNode {
  if (steps.at(-1)?.state === 'done') return null;
  const current = steps.find(({ state }) => state !== 'done');
  return (
    <Panel title={title}>
      <div className="first-steps">
        {steps.map((step) => {
          const { title, state, detail, action } = step;
          const Icon = icons[state];
          const isNext = step === current && state === 'to do';
          return (
            <Row
              key={title}
              lead={<Icon aria-hidden size={20} className={state === 'done' ? 'gain' : ''} />}
              title={state === 'done' ? `${title}${t(' (done)', '（已完成）')}` : title}
              detail={state === 'in review' ? reviewTime() : isNext && detail}
            >
              {isNext && action && (
                <LinkButton look="primary" to={action[0]}>
                  {action[1]}
                </LinkButton>
              )}
            </Row>
          );
        })}
      </div>
    </Panel>
  );
}
