import { explore } from "./explore";
import { fitPasted } from "./fitting";
import type { Task } from "./report";

addEventListener("message", ({ data: { state, data } }: MessageEvent<Task>) => {
  for (const draft of state.fields.view === "fit" ? fitPasted(state, data) : explore(state)) postMessage(draft);
  postMessage(null);
});
