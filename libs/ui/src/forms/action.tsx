import { Fragment, type ReactNode, useState } from 'react';
import { Button } from '../elements/button';
import { type ButtonProps, useKit } from '../elements/kit';
import { toast } from '../elements/toast';
import { t } from '../language';
import { TextField } from './fields';
import { Form, type FormProps } from './form';
import { useCommand } from './use-command';
import { useHotkeys } from './use-hotkeys';

export interface Trigger {
  readonly label: string;
  readonly look?: ButtonProps['look'];
  readonly hotkey?: string;
  readonly disabled?: boolean;
  /** Said when it has succeeded. */
  readonly done?: string;
  readonly onDone?: () => unknown;
}

function TriggerButton({
  label,
  hotkey,
  look,
  disabled,
  busy,
  opens,
  onPress,
}: Trigger & { busy?: boolean; opens?: 'dialog'; onPress: () => void }): ReactNode {
  useHotkeys(hotkey && !disabled ? { [hotkey]: onPress } : {});
  return (
    <Button {...{ look, disabled, busy }} aria-haspopup={opens} onClick={onPress}>
      {label}
      {hotkey && <kbd aria-hidden>{hotkey.toUpperCase()}</kbd>}
    </Button>
  );
}

/** A button that does one thing at once. */
export function Action({
  run,
  changesNothing,
  ...trigger
}: Trigger & { run: () => unknown; changesNothing?: boolean }): ReactNode {
  const command = useCommand({ changesNothing });
  const work = async (): Promise<void> => {
    await run();
    if (trigger.done) toast(trigger.done);
    await trigger.onDone?.();
  };
  return <TriggerButton {...trigger} busy={command.busy} onPress={() => command.run(work)} />;
}

type FormActionProps<Values> = Trigger &
  Omit<FormProps<Values>, 'submitLabel'> & {
    /** What will happen, said above the fields. */
    readonly explanation?: string;
  };

/** A button that first asks for something, in a dialog. */
export function FormAction<Values extends object>({
  initial,
  submit,
  children,
  explanation,
  keepAs,
  ...trigger
}: FormActionProps<Values>): ReactNode {
  const { Dialog } = useKit();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <TriggerButton {...trigger} opens="dialog" onPress={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={trigger.label} onClose={() => setOpen(false)}>
          {explanation && <p className="explanation">{explanation}</p>}
          <Form
            initial={initial}
            keepAs={keepAs}
            submitLabel={t('Confirm', '确定')}
            look={trigger.look === 'danger' ? 'danger' : 'primary'}
            done={trigger.done}
            submit={async (values) => {
              await submit(values);
              setOpen(false);
              await trigger.onDone?.();
            }}
          >
            {children}
          </Form>
        </Dialog>
      )}
    </>
  );
}

/** For what cannot be undone. */
export function ConfirmedAction({
  run,
  ...props
}: Trigger & { run: () => unknown; explanation: string }): ReactNode {
  return <FormAction {...props} initial={{}} submit={run} />;
}

export function NotedAction({
  run,
  optional,
  ...props
}: Trigger & {
  run: (body: { note: string }) => unknown;
  explanation?: string;
  optional?: boolean;
}): ReactNode {
  return (
    <FormAction {...props} initial={{ note: '' }} submit={run}>
      {(field) => (
        <TextField {...field('note')} required={!optional} label={t('Note', '说明')} rows={3} />
      )}
    </FormAction>
  );
}

interface ActionsProps {
  readonly of: { readonly actions: readonly string[] };
  readonly offer: Readonly<Record<string, ReactNode>>;
}

/** Of what a screen can offer, shows what the server says that this person can do next. */
export function Actions({ of, offer }: ActionsProps): ReactNode {
  return (
    <div className="inline actions">
      {Object.entries(offer)
        .filter(([action]) => of.actions.includes(action))
        .map(([action, control]) => (
          <Fragment key={action}>{control}</Fragment>
        ))}
    </div>
  );
}

export function Downloads({ save }: { save: (format: 'csv' | 'xlsx') => unknown }): ReactNode {
  return (
    <>
      <Action changesNothing look="quiet" label="↓ Excel" run={() => save('xlsx')} />
      <Action changesNothing look="quiet" label="↓ CSV" run={() => save('csv')} />
    </>
  );
}
