/** A process that makes the tables whose names `main.ts` sends. */
import { update } from "./update";

process.on("message", async ({ name, onlyCheck }: { name: string; onlyCheck: boolean }) => {
  process.send?.(await update(name, onlyCheck));
});
process.send?.(true);
