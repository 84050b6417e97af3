import {
  refusal,
  type Wording,
  type Role,
  roleWordings,
  type TeamRole,
  teamRoleWordings,
} from '@tandian/kernel';

export interface FieldError {
  readonly path: string;
  readonly code: string;
  readonly message: Wording;
}

const aboutFields = (errors: readonly FieldError[]): Wording & { facts: { errors: unknown } } => {
  const list = (language: keyof Wording, separator: string): string =>
    errors
      .slice(0, 3)
      .map(({ path, message }) => (path ? `${path}: ${message[language]}` : message[language]))
      .join(separator);
  return { en: list('en', '; '), zh: list('zh', '；'), facts: { errors } };
};

export const InvalidInput = refusal('invalid_input', 'invalid', aboutFields);

export const InvalidId = refusal('invalid_id', 'malformed', aboutFields);

export const MalformedRequest = refusal('malformed_request', 'malformed', (cause: string) => ({
  en: `The request cannot be read: ${cause}.`,
  zh: `无法解析请求：${cause}。`,
}));

export const MalformedJson = refusal('malformed_json', 'malformed', () => ({
  en: 'The body is not a valid JSON object in UTF-8.',
  zh: '请求体不是有效的 UTF-8 JSON 对象。',
}));

export const BodyTooLarge = refusal('body_too_large', 'too_large', (limitBytes: number) => ({
  en: `The body is larger than the limit of ${limitBytes} bytes.`,
  zh: `请求体超过了 ${limitBytes} 字节的上限。`,
}));

export const Unauthenticated = refusal('unauthenticated', 'unauthenticated', () => ({
  en: 'Sign in to this API, and send the token as "Authorization: Bearer <token>".',
  zh: '请先登录，并通过“Authorization: Bearer <token>”发送令牌。',
}));

export const Forbidden = refusal('forbidden', 'forbidden', (roles: readonly Role[]) => ({
  en: `This needs the role ${roles.join(' or ')}.`,
  zh: `此操作需要${roles.map((role) => roleWordings[role].zh).join('或')}角色。`,
}));

export const ForbiddenToMember = refusal('forbidden', 'forbidden', (role: TeamRole) => ({
  en: `Your role in this business, ${role}, does not allow this. Ask its owner.`,
  zh: `你在该商家的角色是${teamRoleWordings[role].zh}，无权进行此操作，请联系店主。`,
}));

export const InvalidMerchantHeader = refusal('invalid_merchant_header', 'malformed', () => ({
  en: "Tandian-Merchant must be the id of the owner's account. Leave it out to act for yourself.",
  zh: 'Tandian-Merchant 须为店主的账号 ID。以本人身份操作时请勿发送。',
}));

export const TotpEnrolmentRequired = refusal('totp_enrolment_required', 'forbidden', () => ({
  en: 'Set up an authenticator app for your account first.',
  zh: '请先为账号设置身份验证器。',
}));

export const InvalidIdempotencyKey = refusal('invalid_idempotency_key', 'malformed', () => ({
  en: 'An Idempotency-Key is 1 to 255 printable ASCII characters.',
  zh: 'Idempotency-Key 须为 1 至 255 个可打印的 ASCII 字符。',
}));

export const IdempotencyKeyReused = refusal('idempotency_key_reused', 'invalid', () => ({
  en: 'This Idempotency-Key was already used for a different request.',
  zh: '该 Idempotency-Key 已用于另一个不同的请求。',
}));
