/** A step of a computation. It yields the steps that it needs and is given their results, so depth costs no stack. */
export type StepOf<Result> = Generator<StepOf<Result>, Result, Result>;

export function runSteps<Result>(first: StepOf<Result>): Result {
  const steps = [first];
  let value: Result | undefined;
  while (steps.length > 0) {
    // A step that is only starting ignores what it is given.
    const result = steps[steps.length - 1].next(value as Result);
    if (result.done) {
      value = result.value;
      steps.pop();
    } else steps.push(result.value);
  }
  return value as Result;
}
