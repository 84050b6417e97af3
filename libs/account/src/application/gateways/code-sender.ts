import type { Language, PhoneNumber } from '@tandian/kernel';

export interface CodeSender {
  /** Answers with the code itself only in the sandbox, where no message is sent. */
  send(phone: PhoneNumber, code: string, language: Language): Promise<{ sandboxCode?: string }>;
}
