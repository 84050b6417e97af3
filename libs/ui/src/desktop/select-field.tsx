import { Select } from 'antd';
import { type ReactNode, useId } from 'react';
import { type Labelled, Remark } from '../forms/fields';
import type { Bound } from '../forms/form';

/** For one of many records. A few fixed choices are a `ChoiceField`. */
export function SelectField({
  label,
  hint,
  error,
  value,
  onChange,
  options,
}: Bound<string> & Labelled & { options: Readonly<Record<string, string>> }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Select
        {...{ id, value, onChange }}
        className="select"
        showSearch={{ optionFilterProp: 'label' }}
        status={error ? 'error' : undefined}
        options={Object.entries(options).map(([value, label]) => ({ value, label }))}
      />
      <Remark error={error} hint={hint} />
    </div>
  );
}
