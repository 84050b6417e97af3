export { Backlog, backlogDto, deadLetterDto } from './backlog';
export { feedEventDto, readEventFeed } from './event-feed';
export { EventLog } from './event-log';
export { Inbox } from './inbox';
export { type ContractTable, type EventRecord, eventsOf, Outbox, toEventRecord } from './outbox';
export { Postponed } from './postponed';
export { startRelay } from './relay';
export { batched, subscribe, type Subscription } from './subscription';
