import type { Language, PhoneNumber } from '@tandian/kernel';

interface CodeDispatch {
  /** False when the provider gave no clear answer, so that the code may or may not arrive. */
  readonly isConfirmed: boolean;
  /** The code itself, only in the sandbox, where no message is sent. */
  readonly sandboxCode?: string;
}

export interface CodeSender {
  /** Refuses, with the cause, when the code was certainly not sent. */
  send(phone: PhoneNumber, code: string, language: Language): Promise<CodeDispatch>;
}
