export { catchSingleEvent } from "./catch-single-event.ts";
