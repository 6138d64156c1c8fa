import * as Plot from "@observablehq/plot";
import { brief, element } from "../dom";

/** An entry of a legend. Its swatch is a class of the style sheet. */
export interface Key {
  readonly name: string;
  readonly swatch: "first" | "second" | "third" | "bars" | "shade" | "marker" | "dot" | "guide" | "interval";
}

/** The room around a plot, in pixels. That on the left depends on the labels there. */
const MARGINS = { marginTop: 12, marginRight: 20, marginBottom: 38 } as const;

/** The width that a figure has in a card. */
const widthIn = (card: HTMLElement): number =>
  Math.max(card.clientWidth - 2 * Number.parseFloat(getComputedStyle(card).paddingLeft), 240);

const heightIn = (card: HTMLElement): number => Math.round(Math.min(Math.max(0.58 * widthIn(card), 220), 340));

/** The length of the horizontal axis of a figure in a card. */
export const horizontalRoom = (card: HTMLElement, marginLeft: number): number =>
  widthIn(card) - marginLeft - MARGINS.marginRight;

/** The length of its vertical axis. */
export const verticalRoom = (card: HTMLElement): number => heightIn(card) - MARGINS.marginTop - MARGINS.marginBottom;

/** Fills a card with the reason that it has no figure. */
export function drawReason(target: HTMLElement, reason: string): void {
  target.replaceChildren(element("p", { className: "problem" }, brief(reason)));
}

/** Fills a card with a title, a legend and a plot. */
export function drawFigure(target: HTMLElement, title: string, keys: Key[], options: Plot.PlotOptions): void {
  const svg = Plot.plot({
    ariaLabel: title,
    width: widthIn(target),
    height: heightIn(target),
    ...MARGINS,
    clip: true,
    style: { fontSize: "12px", overflow: "visible" },
    ...options,
    x: { ...options.x, labelAnchor: "center", labelArrow: "none" },
    y: { grid: true, ...options.y, labelAnchor: "center", labelArrow: "none" },
  });
  svg.setAttribute("role", "img");
  const entries = keys.map(({ name, swatch }) => element("span", { className: swatch }, name));
  target.replaceChildren(element("h2", {}, title), element("div", { className: "key" }, ...entries), svg);
}
