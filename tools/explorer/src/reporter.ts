import type { Report, Task } from "./model/report";

/** In milliseconds: the wait before a draft is shown, a newer task's wait for the one in hand, and the limit on any. */
const [DRAFT_DELAY, PATIENCE, LIMIT] = [150, 400, 15_000];

/** What to try when a job takes too long. */
const ADVICE: Readonly<Record<Task["job"], string>> = {
  explore: "fewer draws, or milder parameters",
  fit: "fewer values, or hold more parameters fixed",
  rank: "fewer values",
  compare: "fewer values, or fewer groups",
};

/** Where reports go. */
export interface Display {
  /** `isFinal` is false for a draft, and for a report that a newer task has overtaken. */
  show(report: Report, task: Task, isFinal: boolean): void;
  /** The task was given up. `hasDraft` tells whether a part of it is on show. */
  stop(reason: string, hasDraft: boolean): void;
}

/**
 * Gives a function that asks for reports. They are computed in a worker, which is replaced when it is too slow, so no
 * parameters can freeze the page. A slow task is shown in drafts, as its parts are done.
 */
export function createReporter(display: Display): (task: Task) => void {
  let worker: Worker | undefined;
  let busy = false;
  let waiting: Task | undefined;
  let draft: [Report, Task] | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let draftTimer: ReturnType<typeof setTimeout> | undefined;

  function start(task: Task): void {
    worker ??= new Worker(new URL("./model/worker.ts", import.meta.url), { type: "module" });
    // The worker sends ever fuller drafts, and then null.
    worker.onmessage = ({ data }) => (data ? receive(data, task) : finish());
    worker.onerror = () => abandon("The calculation could not be run. Reload the page to try again.");
    worker.postMessage(task);
    [busy, waiting, draft] = [true, undefined, undefined];
    timer = setTimeout(abandon, LIMIT, `Stopped after ${LIMIT / 1000} s. Try ${ADVICE[task.job]}.`);
  }

  function receive(report: Report, task: Task): void {
    draft = [report, task];
    draftTimer ??= setTimeout(() => {
      draftTimer = undefined;
      if (draft) display.show(...draft, false);
    }, DRAFT_DELAY);
  }

  function finish(reason?: string): void {
    clearTimeout(timer);
    clearTimeout(draftTimer);
    [busy, draftTimer] = [false, undefined];
    if (draft) display.show(...draft, !waiting);
    if (waiting) start(waiting);
    else if (reason) display.stop(reason, draft !== undefined);
  }

  function abandon(reason?: string): void {
    worker?.terminate();
    worker = undefined;
    finish(reason);
  }

  return (task) => {
    if (!busy) return start(task);
    if (!waiting) {
      clearTimeout(timer);
      timer = setTimeout(abandon, PATIENCE);
    }
    waiting = task;
  };
}
