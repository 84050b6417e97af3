import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type FieldError, messageOf, Problem } from '../api/problem';
import { Button } from '../elements/button';
import type { ButtonProps } from '../elements/kit';
import { Notice } from '../elements/layout';
import { toast } from '../elements/toast';
import { t } from '../language';
import { useCommand } from './use-command';
import { useKeptValues } from './use-kept-values';

export interface Bound<Value> {
  readonly name?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly error?: string;
}

/** Connects a control to one of the form's values: `<TextField {...field('title')} />`. */
export type Bind<Values> = <Name extends keyof Values & string>(name: Name) => Bound<Values[Name]>;

export interface FormProps<Values> {
  readonly initial: Values;
  readonly submit: (values: Values) => unknown;
  readonly submitLabel: string;
  readonly look?: ButtonProps['look'];
  /** Said when it has succeeded. */
  readonly done?: string;
  /** Keeps what is typed until it is sent. Not for a password, a code or a payee. */
  readonly keepAs?: string;
  readonly clearsWhenSent?: boolean;
  readonly children?: (field: Bind<Values>, values: Values) => ReactNode;
}

/** `payee.name` and `imageIds.2` are about the fields `name` and `imageIds`. */
const isAbout = ({ path }: FieldError, name: string): boolean => path.split('.').includes(name);

/** Names all of the required fields that are empty, and not only the first. */
function assertFilledIn(form: HTMLFormElement | null): void {
  const message = t('Fill this in.', '请填写此项。');
  const errors = [...(form?.querySelectorAll<HTMLInputElement>('[aria-required=true]') ?? [])]
    .filter((input) => input.form === form && input.name && !input.value.trim())
    .map(({ name: path }) => ({ path, message }));
  if (errors.length > 0) throw new Problem(422, 'invalid_input', message, errors);
}

/** Leaves the rules to the server, and shows each of its objections at the field it is about. */
export function Form<Values extends object>({
  initial,
  submit,
  submitLabel,
  look = 'primary',
  done,
  keepAs,
  clearsWhenSent,
  children,
}: FormProps<Values>): ReactNode {
  const { values, change, ...kept } = useKeptValues(initial, keepAs);
  const [failure, setFailure] = useState<unknown>();
  const [corrected, setCorrected] = useState<readonly string[]>([]);
  const { busy, run } = useCommand({ onFailure: setFailure });
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (failure) element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [failure]);

  const errors = failure instanceof Problem ? failure.errors : [];
  const shown = new Set<FieldError>();
  const field: Bind<Values> = (name) => {
    const own = errors.filter((error) => isAbout(error, name));
    own.forEach((error) => shown.add(error));
    return {
      name,
      value: values[name],
      error: corrected.includes(name) ? undefined : own[0]?.message,
      onChange: (value) => {
        change(name, value);
        setCorrected((before) => (before.includes(name) ? before : [...before, name]));
      },
    };
  };
  const fields = children?.(field, values);
  const unplaced = errors.filter((error) => !shown.has(error)).map(({ message }) => message);
  const objection = failure && errors.length === 0 ? messageOf(failure) : unplaced.join(' ');

  const send = (): void =>
    run(async () => {
      setFailure(undefined);
      setCorrected([]);
      assertFilledIn(element.current);
      await submit(values);
      if (clearsWhenSent) kept.reset();
      else kept.release();
      if (done) toast(done);
    });

  return (
    <form
      ref={element}
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React passes events up through portals, and a dialog's form may open from within another.
        event.stopPropagation();
        send();
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
        event.stopPropagation();
        event.currentTarget.requestSubmit();
      }}
    >
      {kept.wereRestored && (
        <small className="inline">
          {t('What you typed before is back.', '已恢复上次填写的内容。')}
          <Button look="quiet" onClick={kept.reset}>
            {t('Start again', '重新填写')}
          </Button>
        </small>
      )}
      {fields}
      {objection && <Notice tone="bad">{objection}</Notice>}
      <footer>
        <Button submits look={look} busy={busy}>
          {submitLabel}
        </Button>
      </footer>
    </form>
  );
}
