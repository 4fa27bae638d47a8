import { describe } from "../../describe.ts";
import { requireFunction } from "../checks.ts";
import { type Sink, type Source, type Stop, share } from "./channel.ts";
import { batch, debounce, throttle } from "./timing.ts";

/** `setTimeout` takes anything longer for no delay at all. */
const LONGEST_DELAY = 0x7fff_ffff;

function requireDelay(caller: string, milliseconds: number): void {
  if (milliseconds >= 0 && milliseconds <= LONGEST_DELAY) return;
  throw new RangeError(`${caller} needs 0 to ${LONGEST_DELAY} milliseconds, but got ${describe(milliseconds)}.`);
}

function requireCount(caller: string, count: number, least: number): void {
  if (count >= least && Math.floor(count) === count) return;
  throw new RangeError(`${caller} needs a whole number, ${least} or more, but got ${describe(count)}.`);
}

/**
 * Values over time. An operator returns a new stream, which does nothing until it has a subscriber, and then does its
 * work once for each value, however many subscribers there are.
 */
export class EventStream<Value> {
  private readonly source: Source<Value>;

  constructor(source: Source<Value>) {
    this.source = share(source);
  }

  // Keeps a stream from passing for a descriptor.
  get [Symbol.toStringTag](): string {
    return "EventStream";
  }

  /** Calls `listener` with each value. Returns a function that stops. */
  listen(listener: (value: Value) => void): Stop {
    requireFunction("Subscribing to a stream", listener);
    return this.source({ next: (value) => listener(value), end() {} });
  }

  /** The same as `listen`. */
  apply(listener: (value: Value) => void): Stop {
    return this.listen(listener);
  }

  /** What `convert` returns for each value. */
  map<Result>(convert: (value: Value) => Result): EventStream<Result> {
    requireFunction("map", convert);
    return this.derive((value, sink) => sink.next(convert(value)));
  }

  /** The values that pass `test`. */
  filter<Kept extends Value>(test: (value: Value) => value is Kept): EventStream<Kept>;
  filter(test: (value: Value) => unknown): EventStream<Value>;
  filter(test: (value: Value) => unknown): EventStream<Value> {
    requireFunction("filter", test);
    return this.derive((value, sink) => {
      if (test(value)) sink.next(value);
    });
  }

  /** The same values, each shown to `observe` first. */
  tap(observe: (value: Value) => void): EventStream<Value> {
    requireFunction("tap", observe);
    return this.map((value) => {
      observe(value);
      return value;
    });
  }

  /** Drops a value that is the same as the last one sent: by `===`, unless `isSame` is given. */
  dedupe(isSame: (previous: Value, value: Value) => boolean = (a, b) => a === b): EventStream<Value> {
    requireFunction("dedupe", isSame);
    let last: { value: Value } | undefined;
    return this.filter((value) => {
      if (last && isSame(last.value, value)) return false;
      last = { value };
      return true;
    });
  }

  /** Hands this stream to `branch` and returns it, so that one chain can feed two. */
  fork(branch: (stream: EventStream<Value>) => void): EventStream<Value> {
    requireFunction("fork", branch);
    branch(this);
    return this;
  }

  /** The running result of `fold`, starting from `seed`. */
  scan<State>(fold: (state: State, value: Value) => State, seed: State): EventStream<State> {
    requireFunction("scan", fold);
    let state = seed;
    return this.map((value) => {
      state = fold(state, value);
      return state;
    });
  }

  /** Arrays of `count` values. */
  buffer(count: number): EventStream<Value[]> {
    requireCount("buffer", count, 1);
    const values: Value[] = [];
    return this.derive((value, sink) => {
      if (values.push(value) === count) sink.next(values.splice(0));
    });
  }

  /** Arrays of the values that arrive within `milliseconds` of the first of them. */
  batch(milliseconds: number): EventStream<Value[]> {
    requireDelay("batch", milliseconds);
    return new EventStream(batch(this.source, milliseconds));
  }

  /** The latest value, once none has arrived for `milliseconds`. */
  debounce(milliseconds: number): EventStream<Value> {
    requireDelay("debounce", milliseconds);
    return new EventStream(debounce(this.source, milliseconds));
  }

  /** Passes a value at once, then drops those of the next `milliseconds`. */
  throttle(milliseconds: number): EventStream<Value> {
    requireDelay("throttle", milliseconds);
    return new EventStream(throttle(this.source, milliseconds));
  }

  /** Ends after `count` values. */
  take(count: number): EventStream<Value> {
    requireCount("take", count, 0);
    if (count === 0) {
      return new EventStream((sink) => {
        sink.end();
        return () => {};
      });
    }
    let taken = 0;
    return this.derive((value, sink) => {
      // Counted before sending, since a subscriber may cause the next value.
      const place = ++taken;
      if (place <= count) sink.next(value);
      if (place === count) sink.end();
    });
  }

  /** Ends after one value. */
  once(): EventStream<Value> {
    return this.take(1);
  }

  /** Ends when `notifier` sends a value. */
  takeUntil(notifier: { listen(listener: () => void): Stop }): EventStream<Value> {
    if (typeof notifier?.listen !== "function") {
      throw new TypeError(`takeUntil needs a stream, such as button.events.click, but got ${describe(notifier)}.`);
    }
    return new EventStream((sink) => {
      const stopSource = this.source(sink);
      const stopNotifier = notifier.listen(sink.end);
      return () => {
        stopSource();
        stopNotifier();
      };
    });
  }

  private derive<Result>(handle: (value: Value, sink: Sink<Result>) => void): EventStream<Result> {
    return new EventStream((sink) => this.source({ next: (value) => handle(value, sink), end: sink.end }));
  }
}
