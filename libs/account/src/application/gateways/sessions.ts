import type { AccountId, Language, Party, Role } from '@tandian/kernel';

interface Session {
  readonly token: string;
  readonly expiresAt: Date;
}

export interface SignedIn {
  readonly accountId: AccountId;
  readonly party: Party;
  readonly roles: readonly Role[];
  readonly mustEnrol: boolean;
  readonly language: Language | null;
}

export interface Sessions {
  open(accountId: AccountId, party: Party): Promise<Session>;
  /** Nobody for a token of another audience, or of an account that is no longer active. */
  identify(token: string, party: Party): Promise<SignedIn | null>;
  close(token: string): Promise<void>;
  closeAll(accountId: AccountId, exceptToken?: string): Promise<void>;
}
