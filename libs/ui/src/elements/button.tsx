import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { type ButtonProps, useKit } from './kit';

export function Button({ onClick, ...props }: ButtonProps): ReactNode {
  const kit = useKit();
  return (
    <kit.Button
      {...props}
      // The second half of a double click may come after the work is done, or land on the next item.
      onClick={(event) => (event.detail > 1 ? event.preventDefault() : onClick?.(event))}
    />
  );
}

export function LinkButton({ to, ...props }: ButtonProps & { to: string }): ReactNode {
  const navigate = useNavigate();
  return <Button {...props} onClick={() => void navigate(to)} />;
}
