import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

/** Encrypts what must be read again but must not be legible in a dump or a backup. */
export interface Cipher {
  /** `purpose` is not stored, and must be the same to open. */
  seal(text: string, purpose: string): string;
  open(sealed: string, purpose: string): string;
  /** Recognises a text without keeping it. Without the secret key, not even a short one can be guessed. */
  fingerprint(text: string): string;
}

const ALGORITHM = 'aes-256-gcm';

export function createCipher(secretKey: string): Cipher {
  const key = Buffer.from(hkdfSync('sha256', secretKey, '', 'tandian.v1', 32));
  const fingerprintKey = Buffer.from(
    hkdfSync('sha256', secretKey, '', 'tandian.fingerprint.v1', 32),
  );
  return {
    fingerprint: (text) => createHmac('sha256', fingerprintKey).update(text).digest('base64url'),
    seal(text, purpose) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv(ALGORITHM, key, nonce).setAAD(Buffer.from(purpose));
      const parts = [
        nonce,
        Buffer.concat([cipher.update(text), cipher.final()]),
        cipher.getAuthTag(),
      ];
      return ['v1', ...parts.map((part) => part.toString('base64url'))].join('.');
    },
    open(sealed, purpose) {
      const part = (index: number): Buffer =>
        Buffer.from(sealed.split('.')[index] ?? '', 'base64url');
      const decipher = createDecipheriv(ALGORITHM, key, part(1), { authTagLength: 16 });
      decipher.setAAD(Buffer.from(purpose)).setAuthTag(part(3));
      return Buffer.concat([decipher.update(part(2)), decipher.final()]).toString();
    },
  };
}
