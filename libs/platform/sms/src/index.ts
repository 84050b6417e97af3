export { alibabaTemplateOf } from './alibaba-templates';
export { liveSms } from './live-sms';
export { sandboxSms, type SmsOutcome, type SmsSender } from './sms-sender';
