import { onTestFinished } from "vitest";

/** Collects the errors that are reported as uncaught during the current test, which then do not fail the run. */
export function reportedErrors() {
  const errors = [];
  const onError = (event) => {
    event.preventDefault();
    errors.push(event.error ?? event.reason);
  };
  const onNodeError = (error) => errors.push(error);
  const node = globalThis.process?.versions?.node ? globalThis.process : null;
  for (const type of ["error", "unhandledrejection"]) window.addEventListener(type, onError);
  for (const type of ["uncaughtException", "unhandledRejection"]) node?.on(type, onNodeError);
  onTestFinished(() => {
    for (const type of ["error", "unhandledrejection"]) window.removeEventListener(type, onError);
    for (const type of ["uncaughtException", "unhandledRejection"]) node?.off(type, onNodeError);
  });
  return errors;
}
