import type { Source } from "./channel.ts";

type Timer = ReturnType<typeof setTimeout> | undefined;

/** Folds values into one, and sends it when a timer runs out. With `restarts`, each value sets the timer anew. */
function hold<Value, Held>(
  source: Source<Value>,
  milliseconds: number,
  restarts: boolean,
  fold: (held: Held | undefined, value: Value) => Held,
): Source<Held> {
  return (sink) => {
    let timer: Timer;
    let held: Held | undefined;
    let hasEnded = false;

    function release(): void {
      const value = held as Held;
      timer = undefined;
      held = undefined;
      sink.next(value);
      if (hasEnded && timer === undefined) sink.end();
    }

    const stop = source({
      next(value) {
        held = fold(held, value);
        if (restarts) clearTimeout(timer);
        if (restarts || timer === undefined) timer = setTimeout(release, milliseconds);
      },
      // What is held is still due, or `once().debounce(ms)` would never send anything.
      end() {
        hasEnded = true;
        if (timer === undefined) sink.end();
      },
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  };
}

export function debounce<Value>(source: Source<Value>, milliseconds: number): Source<Value> {
  return hold<Value, Value>(source, milliseconds, true, (_, value) => value);
}

export function batch<Value>(source: Source<Value>, milliseconds: number): Source<Value[]> {
  return hold<Value, Value[]>(source, milliseconds, false, (values = [], value) => {
    values.push(value);
    return values;
  });
}

export function throttle<Value>(source: Source<Value>, milliseconds: number): Source<Value> {
  return (sink) => {
    let pause: Timer;
    const stop = source({
      next(value) {
        if (pause !== undefined) return;
        pause = setTimeout(() => {
          pause = undefined;
        }, milliseconds);
        sink.next(value);
      },
      end: sink.end,
    });
    return () => {
      clearTimeout(pause);
      stop();
    };
  };
}
