export type { Axis } from "./graphs/axes";
export { type PlotOptions, plotSeries, type Series } from "./graphs/series";
export { type ErrorPlotOptions, plotError, plotTable, type TablePlotOptions } from "./graphs/tables";
