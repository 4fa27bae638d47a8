import { fromEvent, map } from "rxjs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { $, createEventSource, type EventStream } from "../../src/dom/index.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

function collect<Value>(stream: EventStream<Value>): Value[] {
  const values: Value[] = [];
  stream.listen((value) => values.push(value));
  return values;
}

function run<Result>(chain: (stream: EventStream<number>) => EventStream<Result>, values: number[]): Result[] {
  const { emit, emitter } = createEventSource<number>();
  const results = collect(chain(emitter));
  for (const value of values) emit(value);
  return results;
}

/** An element that tells how many listeners it has. */
function watchedButton() {
  const button = $.button();
  const added = vi.spyOn(button.element, "addEventListener");
  const removed = vi.spyOn(button.element, "removeEventListener");
  return {
    events: button.events,
    fire: (type: string) => button.element.dispatchEvent(new Event(type)),
    listeners: () => added.mock.calls.length - removed.mock.calls.length,
  };
}

describe("sources", () => {
  test("an event source calls its handler, then its subscribers, until they stop", () => {
    const seen: string[] = [];
    const { emit, emitter } = createEventSource<number>((value) => seen.push(`handler ${value}`));
    const stop = emitter.apply((value) => seen.push(`subscriber ${value}`));
    emit(1);
    stop();
    emit(2);
    expect(seen).toEqual(["handler 1", "subscriber 1", "handler 2"]);
  });

  test("a function that subscribes twice is stopped one subscription at a time", () => {
    const { emit, emitter } = createEventSource<void>();
    const listener = vi.fn();
    const stop = emitter.listen(listener);
    emitter.listen(listener);
    stop();
    stop();
    emit();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("a subscriber added during a value waits for the next, and one stopped during it is not called", () => {
    const { emit, emitter } = createEventSource<number>();
    const seen: string[] = [];
    emitter.once().listen(() => {
      stop();
      emitter.listen((value) => seen.push(`added ${value}`));
    });
    const stop = emitter.listen((value) => seen.push(`stopped ${value}`));
    emit(1);
    emit(2);
    expect(seen).toEqual(["added 2"]);
  });

  test("RxJS's fromEvent takes a wrapper's events, and lets go of them", () => {
    const { events, fire, listeners } = watchedButton();
    const seen: string[] = [];
    const types = fromEvent(events, "click").pipe(map((event) => event.type));
    const subscription = types.subscribe((type) => seen.push(type));
    fire("click");
    subscription.unsubscribe();
    fire("click");
    expect([seen, listeners()]).toEqual([["click"], 0]);
  });
});

describe("operators", () => {
  test("map converts and filter selects", () => {
    expect(run((stream) => stream.filter((n) => n > 1).map(String), [1, 2, 3])).toEqual(["2", "3"]);
  });

  test("tap sees each value once, and only while there are subscribers", () => {
    const { emit, emitter } = createEventSource<number>();
    const tapped: number[] = [];
    const stream = emitter.tap((value) => tapped.push(value));
    emit(1);
    const both = [collect(stream), collect(stream)];
    emit(2);
    expect([tapped, ...both]).toEqual([[2], [2], [2]]);
  });

  test("dedupe drops consecutive repeats, by === or by a function", () => {
    expect(run((stream) => stream.dedupe(), [1, 1, 2, 1])).toEqual([1, 2, 1]);
    expect(run((stream) => stream.dedupe((a, b) => b - a < 2), [1, 2, 3, 4])).toEqual([1, 3]);
    expect(run((stream) => stream.map(() => undefined).dedupe(), [1, 2])).toEqual([undefined]);
  });

  test("fork feeds a branch and goes on", () => {
    const branch: number[] = [];
    expect(run((stream) => stream.fork((same) => same.map((n) => -n).apply((n) => branch.push(n))), [1])).toEqual([1]);
    expect(branch).toEqual([-1]);
  });

  test("scan sends a running result, and buffer full arrays", () => {
    expect(run((stream) => stream.scan((sum, n) => sum + n, 10), [1, 2])).toEqual([11, 13]);
    expect(run((stream) => stream.buffer(2), [1, 2, 3, 4, 5]).map(String)).toEqual(["1,2", "3,4"]);
  });

  test("take and once end the stream", () => {
    expect(run((stream) => stream.take(2), [1, 2, 3])).toEqual([1, 2]);
    expect(run((stream) => stream.take(0), [1])).toEqual([]);
    expect(run((stream) => stream.once(), [1, 2])).toEqual([1]);
  });

  test("once sends one value even if its subscriber causes another, and stays ended", () => {
    const { emit, emitter } = createEventSource<number>();
    const first = emitter.once();
    first.listen((value) => emit(value + 1));
    const early = collect(first);
    emit(1);
    const late = collect(first);
    emit(5);
    expect([early, late]).toEqual([[1], []]);
  });

  test("debounce sends the latest value after a quiet time", () => {
    const { emit, emitter } = createEventSource<number>();
    const seen = collect(emitter.debounce(10));
    for (const value of [1, 2]) {
      emit(value);
      vi.advanceTimersByTime(9);
    }
    expect(seen).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(seen).toEqual([2]);
  });

  test("throttle passes the first value and pauses, and batch gathers from the first value on", () => {
    const { emit, emitter } = createEventSource<number>();
    const [throttled, batches] = [collect(emitter.throttle(10)), collect(emitter.batch(10))];
    for (const value of [1, 2, 3]) {
      emit(value);
      vi.advanceTimersByTime(6);
    }
    vi.runAllTimers();
    expect(throttled).toEqual([1, 3]);
    expect(batches).toEqual([[1, 2], [3]]);
  });

  test("every operator works after every other", () => {
    const operators: ((stream: EventStream<unknown>) => EventStream<unknown>)[] = [
      (stream) => stream.map(String),
      (stream) => stream.filter(Boolean),
      (stream) => stream.tap(() => {}),
      (stream) => stream.dedupe(),
      (stream) => stream.fork(() => {}),
      (stream) => stream.scan((count) => count + 1, 0),
      (stream) => stream.buffer(1),
      (stream) => stream.batch(1),
      (stream) => stream.debounce(1),
      (stream) => stream.throttle(1),
      (stream) => stream.take(1),
      (stream) => stream.once(),
      (stream) => stream.takeUntil(createEventSource().emitter),
    ];
    for (const first of operators) {
      for (const second of operators) {
        const { emit, emitter } = createEventSource();
        const seen = collect(second(first(emitter)));
        emit(1);
        vi.runAllTimers();
        expect(seen, `${first}, then ${second}`).toHaveLength(1);
      }
    }
  });

  test("a bad argument is refused at the call", () => {
    const { emitter } = createEventSource();
    for (const name of ["listen", "apply", "map", "filter", "tap", "dedupe", "fork"] as const) {
      expect(() => (emitter[name] as (value: unknown) => void)("x")).toThrow(/needs a function, but got "x"/);
    }
    expect(() => emitter.buffer(0)).toThrow("buffer needs a whole number, 1 or more, but got 0.");
    expect(() => emitter.take(1.5)).toThrow(RangeError);
    for (const name of ["batch", "debounce", "throttle"] as const) {
      for (const delay of [-1, Number.NaN, 2 ** 31]) expect(() => emitter[name](delay)).toThrow(/milliseconds/);
    }
    expect(() => emitter.takeUntil(undefined as never)).toThrow(/needs a stream/);
  });
});

describe("cleaning up", () => {
  test("a stream has a DOM listener only from its first subscriber to its last, and can start again", () => {
    const { events, fire, listeners } = watchedButton();
    const types = events.click.map((event) => event.type);
    expect(listeners()).toBe(0);
    const stops = [types.listen(() => {}), types.listen(() => {})];
    stops[0]();
    expect(listeners()).toBe(1);
    stops[1]();
    expect(listeners()).toBe(0);
    const seen = collect(types);
    fire("click");
    expect(seen).toEqual(["click"]);
  });

  test("takeUntil ends at the notifier's value, and removes both listeners", () => {
    const { events, fire, listeners } = watchedButton();
    const seen = collect(events.mousemove.takeUntil(events.mouseup));
    for (const type of ["mousemove", "mouseup", "mousemove"]) fire(type);
    expect([seen.length, listeners()]).toEqual([1, 0]);
  });

  test("a stream that ends by itself lets go of a later notifier", () => {
    const { events, fire, listeners } = watchedButton();
    collect(events.click.take(0).takeUntil(events.keyup));
    expect(listeners()).toBe(0);
    collect(events.click.once().debounce(5).takeUntil(events.keyup));
    fire("click");
    vi.runAllTimers();
    expect(listeners()).toBe(0);
  });

  test.each(["debounce", "throttle", "batch"] as const)("%s cancels its timer on stopping or ending", (name) => {
    const { events, fire } = watchedButton();
    const timed = (): EventStream<unknown> => events.click[name](10);
    const stop = timed().listen(() => {});
    collect(timed().takeUntil(events.keyup));
    fire("click");
    expect(vi.getTimerCount()).toBe(2);
    stop();
    fire("keyup");
    expect(vi.getTimerCount()).toBe(0);
  });
});
