import { GCProfiler, getHeapStatistics } from "node:v8";

/** The bytes that some work took. */
export interface MemoryUse {
  /** All that it put on the heap, garbage included. */
  readonly allocated: number;
  /** The most that it held at once, on the heap and in buffers, uncollected garbage included. */
  readonly peak: number;
}

function collect(): void {
  if (!globalThis.gc) throw new Error("Measuring memory needs node --expose-gc");
  // Buffers that one collection finds dead are only subtracted by the next.
  globalThis.gc();
  globalThis.gc();
}

function inUse(): { usedHeapSize: number; externalMemory: number } {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return { usedHeapSize: used_heap_size, externalMemory: external_memory };
}

const total = ({ usedHeapSize, externalMemory }: ReturnType<typeof inUse>): number => usedHeapSize + externalMemory;

/** Runs `work`, reading the heap before it, after it and at each collection in between. */
export function watchMemory(work: () => void): MemoryUse {
  const profiler = new GCProfiler();
  profiler.start();
  const before = inUse();
  work();
  const after = inUse();
  const collections = profiler.stop().statistics;
  const freed = collections.reduce(
    (sum, { beforeGC, afterGC }) => sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    0,
  );
  const highs = [after, ...collections.map(({ beforeGC }) => beforeGC.heapStatistics)].map(total);
  return { allocated: after.usedHeapSize - before.usedHeapSize + freed, peak: Math.max(...highs) - total(before) };
}

/** The peak of `work`, once it is warm. */
export function peakBytes(work: () => void): number {
  collect();
  // A full collection discards optimised code, and until that is back the work makes garbage.
  work();
  return watchMemory(work).peak;
}

/** The bytes that one result of `make` keeps alive: what dropping `count` of them frees, which leaves out new code. */
export function retainedBytes(make: () => object, count: number): number {
  const kept = Array.from({ length: count }, make);
  collect();
  const before = total(inUse());
  kept.length = 0;
  collect();
  return Math.max(0, before - total(inUse())) / count;
}
