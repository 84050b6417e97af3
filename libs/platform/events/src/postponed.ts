/**
 * Thrown by a subscriber that cannot work for a while through no fault of the event. The delivery
 * falls due again, and no attempt is counted.
 */
export class Postponed extends Error {}
