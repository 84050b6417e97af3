import { runJob } from '@tandian/jobs';
import { businessDateOf, shiftDate } from '@tandian/kernel';

let daysAhead = 0;

/**
 * A date that no other test uses, in a marketplace without a worker. A time is Beijing's, as `HH:mm:ss` from
 * the date's midnight, so that `34:00:00` is ten on the next morning.
 */
export class StatementDay {
  constructor(market, provider, date) {
    Object.assign(this, { market, provider });
    this.date = date ?? shiftDate(businessDateOf(new Date(), 'Asia/Shanghai'), (daysAhead += 10));
  }

  get next() {
    return new StatementDay(this.market, this.provider, shiftDate(this.date, 1));
  }

  /** Stops the application's clock at that time while `work` is done. */
  async at(time, work) {
    const [hours, minutes = 0, seconds = 0] = time.split(':').map(Number);
    const instant =
      Date.parse(`${this.date}T00:00+08:00`) + ((hours * 60 + minutes) * 60 + seconds) * 1000;
    const { clock } = this.market.app.platform;
    const { now } = clock;
    clock.now = () => new Date(instant);
    try {
      return await work();
    } finally {
      clock.now = now;
    }
  }

  night(time = '24:30') {
    const { jobs } = this.market.app.nightlyRuns;
    return this.at(time, () =>
      jobs.find(({ name }) => name === 'wallet.provider-statements').run(this.date),
    );
  }

  /** Runs the sweep twice at once, as two workers may. */
  async sweep(time) {
    const { jobs, platform } = this.market.app;
    const job = jobs.find(({ name }) => name === 'wallet.check-statements');
    await this.at(time, () => Promise.all([runJob(job, platform), runJob(job, platform)]));
    await this.market.settle();
    return this.statement();
  }

  /** The night, and then a sweep by which even an empty day is settled. */
  async check() {
    await this.night();
    return this.sweep('73');
  }

  async fetchAgain(time = '74') {
    await this.market.admin.post(`/provider-statements/${(await this.statement()).id}/fetch-again`);
    return this.sweep(time);
  }

  async statement() {
    return (await this.market.admin.all('/provider-statements')).find(
      ({ provider, date }) => provider === this.provider && date === this.date,
    );
  }

  async incidents() {
    return (await this.market.admin.all('/incidents')).filter(
      ({ provider, detail }) => provider === this.provider && detail.includes(this.date),
    );
  }

  fees() {
    return this.market.ledgerBalance(`platform:provider_fees:${this.provider}`);
  }
}
