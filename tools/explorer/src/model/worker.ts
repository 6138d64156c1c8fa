import { comparePasted } from "./comparing/compare";
import { explore } from "./exploring/explore";
import { fitPasted } from "./fitting/fit";
import { rankPasted } from "./fitting/ranking";
import type { Report, Task } from "./report";

function reportsOn({ job, state, paste }: Task): Iterable<Report> {
  if (job === "explore") return explore(state);
  if (paste.text.trim() === "") return [{ problems: [] }];
  if (job === "rank") return rankPasted(paste);
  return job === "fit" ? fitPasted(state, paste) : comparePasted(state, paste);
}

addEventListener("message", ({ data: task }: MessageEvent<Task>) => {
  for (const draft of reportsOn(task)) postMessage(draft);
  postMessage(null);
});
