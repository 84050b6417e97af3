import { type Dto, entriesOf, platformNames, t } from '@tandian/ui';
import type { ReactNode } from 'react';

interface PickerProps<Value extends string> {
  readonly label: string;
  readonly options: Partial<Record<Value | '', string>>;
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

export function Picker<Value extends string>({
  label,
  options,
  value,
  onChange,
}: PickerProps<Value>): ReactNode {
  return (
    <select
      className="input"
      aria-label={label}
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value as Value)}
    >
      {entriesOf(options).map(([key, name]) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function PlatformPicker(
  choice: Pick<PickerProps<Dto['Channel']['platform']>, 'value' | 'onChange'>,
): ReactNode {
  return (
    <Picker
      {...choice}
      label={t('Platform', '平台')}
      options={{ '': t('Platform', '全部平台'), ...platformNames }}
    />
  );
}
