export interface DomainEvent {
  readonly type: string;
}

/**
 * The root of a consistency boundary. Its state is an immutable value that only its own methods
 * replace, so a repository can compare before with after and write just the difference.
 */
export abstract class Aggregate<State extends object, Event extends DomainEvent = never> {
  #state: Readonly<State>;
  #events: Event[] = [];

  protected constructor(state: State) {
    this.#state = state;
  }

  get state(): Readonly<State> {
    return this.#state;
  }

  /** What was recorded and has not yet been taken. */
  get events(): readonly Event[] {
    return this.#events;
  }

  /** Hands over what was recorded since the last call. */
  takeEvents(): Event[] {
    return this.#events.splice(0);
  }

  /** Another root in the same state, with nothing recorded. */
  copy(): this {
    return new (this.constructor as new (state: State) => this)(this.#state);
  }

  protected change(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
  }

  protected record(event: Event): void {
    this.#events.push(event);
  }
}

export interface Repository<Root, Key> {
  /** Refuses with `not_found` when there is none. */
  get(id: Key): Promise<Root>;
  add(root: Root): Promise<void>;
  /** Locks and loads the aggregate, lets `decide` change it, and saves it with its events. */
  update(id: Key, decide: (root: Root) => void): Promise<Root>;
  /** For a subscriber whose one event concerns many aggregates. Each still decides by itself. */
  updateEach(ids: readonly Key[], decide: (root: Root) => void): Promise<Root[]>;
}
