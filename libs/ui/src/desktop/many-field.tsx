import { type ReactNode, useState } from 'react';
import { Button } from '../elements/button';
import { CheckField, type Labelled, Remark, TextField, toggled } from '../forms/fields';
import type { Bound } from '../forms/form';
import { t } from '../language';

const MOST_WITHOUT_SEARCH = 8;

/** For any number of many records. `options` are in the order in which they are listed. */
export function ManyField({
  label,
  hint,
  error,
  value,
  onChange,
  options,
}: Bound<string[]> &
  Labelled & { options: readonly (readonly [id: string, name: string])[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const shown = options.filter(([, name]) =>
    name.toLowerCase().includes(typed.trim().toLowerCase()),
  );
  const ids = shown.map(([id]) => id);
  const hasAll = ids.every((id) => value.includes(id));
  const chosen = options.filter(([id]) => value.includes(id)).length;
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      {options.length > MOST_WITHOUT_SEARCH && (
        <TextField label={t('Narrow the list', '筛选')} value={typed} onChange={setTyped} />
      )}
      <div className="spread">
        <small>
          {t(`${chosen} of ${options.length} chosen`, `已选 ${chosen} / ${options.length}`)}
        </small>
        <Button
          look="quiet"
          onClick={() =>
            onChange(
              hasAll ? value.filter((id) => !ids.includes(id)) : [...new Set([...value, ...ids])],
            )
          }
        >
          {hasAll ? t('Choose none', '全不选') : t('Choose all', '全选')}
        </Button>
      </div>
      <div className="many">
        {shown.map(([id, name]) => (
          <CheckField
            key={id}
            label={name}
            value={value.includes(id)}
            onChange={() => onChange(toggled(value, id))}
          />
        ))}
      </div>
      <Remark error={error} hint={hint} />
    </fieldset>
  );
}
