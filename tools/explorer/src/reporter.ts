import type { Report } from "./model/report";
import type { State } from "./state";

/** How long a newer request waits for the one in hand, and how long any may take, in milliseconds. */
const [PATIENCE, LIMIT] = [400, 15_000];

/**
 * Gives a function that asks for reports. They are computed in a worker, which is replaced when it is too slow, so no
 * parameters can freeze the page. `isLatest` is false for a report that a newer request has overtaken.
 */
export function createReporter(show: (report: Report | string, isLatest: boolean) => void): (state: State) => void {
  let worker: Worker | undefined;
  let busy = false;
  let waiting: State | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function start(state: State): void {
    worker ??= new Worker(new URL("./model/worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = () => abandon("The calculation could not be run. Reload the page to try again.");
    worker.postMessage(state);
    [busy, waiting] = [true, undefined];
    timer = setTimeout(abandon, LIMIT, `Stopped after ${LIMIT / 1000} s. Try fewer draws, or milder parameters.`);
  }

  function finish(report?: Report | string): void {
    clearTimeout(timer);
    busy = false;
    if (report !== undefined) show(report, !waiting);
    if (waiting) start(waiting);
  }

  function abandon(reason?: string): void {
    worker?.terminate();
    worker = undefined;
    finish(reason);
  }

  return (state) => {
    if (!busy) return start(state);
    if (!waiting) {
      clearTimeout(timer);
      timer = setTimeout(abandon, PATIENCE);
    }
    waiting = state;
  };
}
