import type { Cipher } from '@tandian/runtime';
import { Secret, TOTP } from 'otpauth';
import type { Authenticators } from '../../application/gateways/authenticators';

/** Goes by real time, as the apps do, and allows a clock that is one step off. */
export const totpAuthenticators = (cipher: Cipher): Authenticators => ({
  create(label) {
    const secret = new Secret({ size: 20 });
    return {
      secret: secret.base32,
      uri: new TOTP({ issuer: 'Tandian', label, secret }).toString(),
      sealedSecret: cipher.seal(secret.base32, 'totp'),
    };
  },
  check: (token) => (sealedSecret) => {
    const totp = new TOTP({ secret: cipher.open(sealedSecret, 'totp') });
    const timestamp = Date.now();
    const offset = totp.validate({ token, timestamp, window: 1 });
    return offset === null ? null : totp.counter({ timestamp }) + offset;
  },
});
