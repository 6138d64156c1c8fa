import * as Plot from "@observablehq/plot";

/** The palette of Okabe and Ito, which readers with a colour deficiency can tell apart, without its faint yellow. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"];
const DASHES = [undefined, "6 3", "1 3"];

const LINE_HEIGHT = 18;
const SWATCH_START = 16;
const SWATCH_WIDTH = 20;
const LONGEST_NAME = 40;

/** A generous width of a character, in pixels, as there is no browser to measure text. */
export const CHARACTER_WIDTH = 7;

/** How a series is drawn, and what the legend calls it. */
export interface Entry {
  readonly name: string;
  readonly style: "line" | "points";
  readonly colour: string;
  readonly dash: string | undefined;
}

/** The colour and the dashes of the series with this index. */
export const penFor = (index: number): Pick<Entry, "colour" | "dash"> => ({
  colour: COLOURS[index % COLOURS.length],
  dash: DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
});

/** Text on one line, without the characters that XML forbids. */
export const plainText = (text: string): string => String(text).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

function shorten(name: string): string {
  const characters = [...plainText(name)];
  return characters.slice(0, LONGEST_NAME).join("") + (characters.length > LONGEST_NAME ? "…" : "");
}

/** A legend made of marks to the right of the frame, because Plot's own is HTML and would not be part of the SVG. */
export function legend(entries: Entry[], height: number): { marks: Plot.Markish[]; width: number } {
  const room = Math.max(2, Math.floor(height / LINE_HEIGHT));
  const shown = entries.length > room ? entries.slice(0, room - 1) : entries;
  const names = shown.map(({ name }) => shorten(name));
  if (shown.length < entries.length) names.push(`and ${entries.length - shown.length} more`);

  const at = (row: number, dx: number) =>
    ({ frameAnchor: "top-right", dx: SWATCH_START + dx, dy: 6 + row * LINE_HEIGHT }) as const;
  const dash: Plot.SymbolType = {
    draw(path: Record<"moveTo" | "lineTo", (x: number, y: number) => void>) {
      path.moveTo(-SWATCH_WIDTH / 2, 0);
      path.lineTo(SWATCH_WIDTH / 2, 0);
    },
  };
  const swatches = shown.map((entry, row) =>
    Plot.dot([0], {
      ...at(row, SWATCH_WIDTH / 2),
      ...(entry.style === "line"
        ? { symbol: dash, stroke: entry.colour, strokeWidth: 2, strokeDasharray: entry.dash }
        : { fill: entry.colour }),
    }),
  );
  const labels = names.map((name, row) =>
    Plot.text([name], { ...at(row, SWATCH_WIDTH + 6), textAnchor: "start", lineAnchor: "middle" }),
  );
  const longest = Math.max(0, ...names.map((name) => name.length));
  return {
    marks: [...swatches, ...labels],
    width: longest ? SWATCH_START + SWATCH_WIDTH + 26 + longest * CHARACTER_WIDTH : 30,
  };
}
