import {
  type ComponentType,
  createContext,
  type MouseEvent,
  type ReactNode,
  useContext,
} from 'react';

export interface ButtonProps {
  readonly children: ReactNode;
  readonly look?: 'primary' | 'danger' | 'quiet';
  readonly busy?: boolean;
  readonly disabled?: boolean;
  readonly submits?: boolean;
  readonly 'aria-haspopup'?: 'dialog';
  readonly onClick?: (event: MouseEvent) => void;
}

export interface InputProps {
  readonly id: string;
  readonly name?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly type?:
    'text' | 'password' | 'email' | 'tel' | 'time' | 'date' | 'month' | 'datetime-local';
  readonly inputMode?: 'numeric' | 'decimal';
  readonly autoComplete?: string;
  readonly placeholder?: string;
  /** Makes it a text area. */
  readonly rows?: number;
  readonly 'aria-required'?: boolean;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby': string;
}

export interface DialogProps {
  readonly title: string;
  readonly children: ReactNode;
  readonly onClose: () => void;
}

/** The few controls that shared screens are made of: antd's at a desk, antd-mobile's on a phone. */
export interface Kit {
  readonly Button: ComponentType<ButtonProps>;
  readonly Input: ComponentType<InputProps>;
  readonly Dialog: ComponentType<DialogProps>;
}

export const KitContext = createContext<Kit | null>(null);

export function useKit(): Kit {
  const kit = useContext(KitContext);
  if (!kit) throw new Error('A control was used outside a client.');
  return kit;
}
