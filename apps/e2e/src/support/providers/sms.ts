import { randomBytes } from 'node:crypto';
import { FakeAlibabaSms } from './alibaba-sms';
import { FakeTwilio } from './twilio';

/** Both SMS providers, and the phones that they reach. */
export class FakeSms {
  messages = [];
  /** The number of each request, whether or not its message was sent. */
  attempts = [];
  isDown = false;
  /** The next message arrives, but the connection drops before the provider has said so. */
  loseNextAnswer = false;
  alibaba = new FakeAlibabaSms(this, randomBytes(12).toString('hex'));
  twilio = new FakeTwilio(this, randomBytes(12).toString('hex'));

  async start() {
    return { ...(await this.alibaba.start()), ...(await this.twilio.start()) };
  }

  to(phone) {
    return this.messages.filter(({ to }) => to === phone);
  }

  deliver(message, answer) {
    this.messages.push(message);
    const isLost = this.loseNextAnswer;
    this.loseNextAnswer = false;
    return isLost ? undefined : answer;
  }
}
