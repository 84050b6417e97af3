import { type ReactNode, useId } from 'react';
import { type InputProps, useKit } from '../elements/kit';
import { currencySign } from '../format/money';
import { zoneName } from '../format/time';
import { entriesOf } from '../words/names';
import type { Bound } from './form';

export interface Labelled {
  readonly label: string;
  readonly hint?: ReactNode;
}

export function Remark({
  id,
  error,
  hint,
}: {
  id?: string;
  error?: string;
  hint?: ReactNode;
}): ReactNode {
  return (
    <small id={id} className={error ? 'urgent' : ''} aria-live="polite">
      {error ?? hint}
    </small>
  );
}

type TextProps = Bound<string> &
  Labelled &
  Pick<InputProps, 'type' | 'inputMode' | 'autoComplete' | 'placeholder' | 'rows'> & {
    /** Marks it, and keeps its form from being sent while it is empty. */
    readonly required?: boolean;
    /** A button beside the input. */
    readonly children?: ReactNode;
  };

export function TextField({
  label,
  hint,
  error,
  required,
  children,
  ...input
}: TextProps): ReactNode {
  const { Input } = useKit();
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={required ? 'required' : undefined}>
        {label}
      </label>
      <div className="control">
        <Input
          {...input}
          id={id}
          aria-required={required}
          aria-invalid={Boolean(error)}
          aria-describedby={`${id}-remark`}
        />
        {children}
      </div>
      <Remark id={`${id}-remark`} error={error} hint={hint} />
    </div>
  );
}

export function NumberField(props: TextProps): ReactNode {
  return <TextField inputMode="numeric" autoComplete="off" {...props} />;
}

export function MoneyField({ label, ...props }: TextProps): ReactNode {
  return (
    <NumberField required {...props} inputMode="decimal" label={`${label} (${currencySign()})`} />
  );
}

export function TimeField(props: TextProps): ReactNode {
  return <TextField required type="datetime-local" hint={zoneName()} {...props} />;
}

interface ChipsProps<Value extends string> extends Labelled {
  readonly options: Readonly<Partial<Record<Value, string>>>;
  readonly error?: string;
}

function Chips<Value extends string>({
  label,
  hint,
  error,
  options,
  type,
  chosen,
  onPick,
}: ChipsProps<Value> & {
  type: 'radio' | 'checkbox';
  chosen: readonly string[];
  onPick: (value: Value) => void;
}): ReactNode {
  const name = useId();
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="chips">
        {entriesOf(options).map(([value, text]) => (
          <label key={value}>
            <input
              {...{ type, name }}
              checked={chosen.includes(value)}
              onChange={() => onPick(value)}
            />
            {text}
          </label>
        ))}
      </div>
      <Remark error={error} hint={hint} />
    </fieldset>
  );
}

export function ChoiceField<Value extends string>({
  value,
  onChange,
  ...props
}: Bound<Value> & ChipsProps<NoInfer<Value>>): ReactNode {
  return <Chips {...props} type="radio" chosen={[value]} onPick={onChange} />;
}

export const toggled = <Value,>(values: readonly Value[], value: Value): Value[] =>
  values.includes(value) ? values.filter((it) => it !== value) : [...values, value];

export function ChoicesField<Value extends string>({
  value,
  onChange,
  ...props
}: Bound<Value[]> & ChipsProps<NoInfer<Value>>): ReactNode {
  return (
    <Chips
      {...props}
      type="checkbox"
      chosen={value}
      onPick={(it) => onChange(toggled(value, it))}
    />
  );
}

export function CheckField({
  label,
  hint,
  error,
  value,
  onChange,
}: Bound<boolean> & Labelled): ReactNode {
  return (
    <div className="field">
      <label className="check">
        <input
          type="checkbox"
          checked={value}
          aria-invalid={Boolean(error)}
          onChange={() => onChange(!value)}
        />
        {label}
      </label>
      <Remark error={error} hint={hint} />
    </div>
  );
}
