/** Changes to a drawn graph, so that what is not data does not look like a series. */

const GREY = "#777777";
const PALE_GREY = "#e2e2e2";

/** Gives new attributes to the graph's line with this index, and to its swatch in the legend. */
function restyleLine(svg: string, index: number, line: string, swatch: string): string {
  const colour = [...svg.matchAll(/<g [^>]*aria-label="line"[^>]*>/g)][index]?.[0].match(/ stroke="#\w+"/)?.[0];
  if (!colour) throw new Error(`The graph has no line ${index}`);
  return svg.replace(/<g [^>]*>/g, (tag) => {
    if (!tag.includes(colour)) return tag;
    const bare = tag.replace(/ (?:fill|stroke|stroke-width)="[^"]*"/g, "");
    return bare.replace("<g", `<g ${tag.includes('aria-label="line"') ? line : swatch}`);
  });
}

/** Draws a line thin, grey and dashed. */
export function asGuide(svg: string, index: number): string {
  const pen = `fill="none" stroke="${GREY}" stroke-width="1" stroke-dasharray="3 3"`;
  return restyleLine(svg, index, pen, pen);
}

/** Draws a closed line as a shaded area. */
export const asBand = (svg: string, index: number): string =>
  restyleLine(svg, index, `fill="${PALE_GREY}" fill-opacity="0.8"`, `stroke="${PALE_GREY}" stroke-width="12"`);

/** Enlarges the dots, and rings them in white to part them from the lines that they lie on. */
export const withLargeDots = (svg: string): string =>
  svg.replace(/<circle [^>]*>/g, (tag) => tag.replace(/ r="[^"]*"/, ' r="6" stroke="white" stroke-width="1.5"'));
