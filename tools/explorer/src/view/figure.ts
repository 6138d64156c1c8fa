import * as Plot from "@observablehq/plot";
import { element } from "./dom";

/** An entry of a legend. Its swatch is a class of the style sheet. */
export interface Key {
  readonly name: string;
  readonly swatch: "first" | "second" | "third" | "bars" | "shade" | "marker" | "dot" | "guide";
}

/** The width that a figure has in a card. */
export const widthIn = (card: HTMLElement): number =>
  Math.max(card.clientWidth - 2 * Number.parseFloat(getComputedStyle(card).paddingLeft), 240);

/** Fills a card with a title, a legend and a plot. */
export function drawFigure(target: HTMLElement, title: string, keys: Key[], options: Plot.PlotOptions): void {
  const width = widthIn(target);
  const svg = Plot.plot({
    ariaLabel: title,
    width,
    height: Math.round(Math.min(Math.max(0.58 * width, 220), 340)),
    marginTop: 12,
    marginRight: 20,
    marginBottom: 38,
    clip: true,
    style: { fontSize: "12px" },
    ...options,
    x: { ...options.x, labelAnchor: "center", labelArrow: "none" },
    y: { ...options.y, labelAnchor: "center", labelArrow: "none", grid: true },
  });
  svg.setAttribute("role", "img");
  const entries = keys.map(({ name, swatch }) => element("span", { className: swatch }, name));
  target.replaceChildren(element("h2", {}, title), element("div", { className: "key" }, ...entries), svg);
}
