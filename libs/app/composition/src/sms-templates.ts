import { textTemplates } from '@tandian/notification';
import { type Settings, StartFailure } from '@tandian/settings';

/** A misspelt kind would otherwise leave its notices without their template, and nobody the wiser. */
export function assertTemplatesAreForUrgentNotices({ sms, region }: Settings): void {
  const kinds: string[] = textTemplates(region.currency).map(({ kind }) => kind);
  const unknown = Object.keys(sms.alibaba?.ALIBABA_SMS_TEMPLATES ?? {}).filter(
    (kind) => !kinds.includes(kind),
  );
  if (unknown.length > 0)
    throw new StartFailure(
      `ALIBABA_SMS_TEMPLATES names ${unknown.join(', ')}, but no such notice goes by text message. Run \`tandian sms-templates\` for the kinds.`,
    );
}
