import type { State } from "../state";
import { reportOn } from "./report";

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(reportOn(data)));
