import { MAX_VISITING_PERIODS } from '@tandian/kernel';
import {
  type Bound,
  Button,
  ChoicesField,
  type Dto,
  Remark,
  t,
  TextField,
  weekdayNames,
  zoneName,
} from '@tandian/ui';
import type { ReactNode } from 'react';

type Period = Dto['VisitingPeriod'];

const LUNCH: Period = { days: [1, 2, 3, 4, 5, 6, 7], from: '11:00', to: '14:00' };
const DINNER: Period = { ...LUNCH, from: '17:00', to: '20:00' };

export function VisitingHoursField({ value, onChange, error }: Bound<Period[]>): ReactNode {
  const change = (index: number, changes: Partial<Period>): void =>
    onChange(value.map((it, at) => (at === index ? { ...it, ...changes } : it)));
  return (
    <fieldset className="field">
      <legend>{t('Visiting hours', '接待时段')}</legend>
      <div className="form">
        {value.map(({ days, from, to }, index) => (
          <div key={index} className="form period">
            <ChoicesField
              label={t('Days', '星期')}
              options={weekdayNames}
              value={days.map(String)}
              onChange={(chosen) => change(index, { days: chosen.map(Number) })}
            />
            <div className="field-row">
              <TextField
                type="time"
                label={t('From', '开始')}
                value={from}
                onChange={(from) => change(index, { from })}
              />
              <TextField
                type="time"
                label={t('Until', '结束')}
                value={to}
                onChange={(to) => change(index, { to })}
              />
            </div>
            <Button look="quiet" onClick={() => onChange(value.filter((_, at) => at !== index))}>
              {t('Remove this period', '删除该时段')}
            </Button>
          </div>
        ))}
        {value.length < MAX_VISITING_PERIODS && (
          <div>
            <Button
              onClick={() =>
                onChange([...value, value.some(({ from }) => from === LUNCH.from) ? DINNER : LUNCH])
              }
            >
              {t('Add a period', '添加时段')}
            </Button>
          </div>
        )}
      </div>
      <Remark
        error={error}
        hint={
          value.length > 0
            ? t(
                `Influencers can book only within these (${zoneName()}).`,
                `达人只能在这些时段内预约（${zoneName()}）。`,
              )
            : t(
                'With none, influencers are offered any time of the day.',
                '不设置时，达人可预约白天到晚间的任意时间。',
              )
        }
      />
    </fieldset>
  );
}
