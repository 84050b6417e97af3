import { textTemplates } from '@tandian/notification';
import type { Process } from '@tandian/runtime';
import { readSettings, withEnvFile } from '@tandian/settings';
import { alibabaTemplateOf } from '@tandian/sms';
import { say } from '../say';

export function printSmsTemplates({ exit }: Process): Promise<void> {
  // No other setting is read, because the templates are registered before the settings are complete.
  const { TANDIAN_CURRENCY } = withEnvFile(process.env);
  const { currency } = readSettings({ TANDIAN_CURRENCY }).region;
  const templates = textTemplates(currency).map(({ kind, text, variableTypes }) => [
    kind,
    alibabaTemplateOf(text, variableTypes),
  ]);
  say(JSON.stringify(Object.fromEntries(templates), null, 2));
  exit();
  return Promise.resolve();
}
