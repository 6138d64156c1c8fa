import { type PlotOptions, plotSeries, type Series } from "@dist/testing/plot";

/** One graph of a figure that has several. */
export interface Panel extends PlotOptions {
  readonly series: readonly Series[];
  readonly width: number;
  /** Changes the graph once it is drawn. */
  restyle?(svg: string): string;
}

const HEIGHT = 280;

/** Draws graphs side by side in one SVG document, with coordinates cut to a tenth of a pixel. */
export function sideBySide(title: string, panels: readonly Panel[]): string {
  let left = 0;
  const graphs = panels.map(({ series, restyle = (svg) => svg, ...options }, i) => {
    const graph = restyle(plotSeries(series, { ...options, height: HEIGHT }))
      .replaceAll("plot-clip", `clip-${i}`)
      .replace(/ (?:d|cx|cy|transform)="[^"]*"/g, (attribute) => attribute.replace(/(\.\d)\d+/g, "$1"))
      .replace("<svg", `<svg x="${left}"`);
    left += options.width;
    return graph;
  });
  const size = `width="${left}" height="${HEIGHT}" viewBox="0 0 ${left} ${HEIGHT}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img"><title>${title}</title>\n${graphs.join("")}</svg>\n`;
}

/** The corners of a staircase that takes each height at its x, and keeps it up to the next x. */
export function staircase(xs: readonly number[], height: (x: number) => number): number[][] {
  return xs.flatMap((x, i) => [x, xs[i + 1] ?? x].map((corner) => [corner, height(x)]));
}
