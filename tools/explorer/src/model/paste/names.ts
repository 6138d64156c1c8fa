/** Keeps the names of groups apart, and points out those that may be slips. */
import { listed, quoted, said, shortened } from "../words";

/** The labels that differ from another only in capitals, accents, spaces or stops. */
function lookalikesIn(labels: string[]): string[] {
  const bare = labels.map((label) =>
    label
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[\p{M}\s_]|\.$/gu, ""),
  );
  return labels.filter((_, i) => bare.indexOf(bare[i]) !== bare.lastIndexOf(bare[i]));
}

/** Remarks on the labels that may not have been meant as groups of their own. */
export function remarksOnLabels(labels: string[]): string[] {
  const alike = lookalikesIn(labels);
  const missing = labels.find((label) => /^(#?n\/?a|nan|null|[-–—.?]+)$/i.test(label));
  return said(
    alike.length > 0 && `These labels look alike, but were kept apart: ${listed(alike.map(quoted))}.`,
    missing && `${quoted(missing)} was read as a group. If it marks missing labels, delete those rows.`,
  );
}

/**
 * Names that still differ when they are shortened. Those that would not, as the questions of a survey often begin alike,
 * are numbered and keep their ends.
 */
export function toldApart(names: string[]): string[] {
  const short = names.map((name) => shortened(name));
  return names.map((name, i) => {
    if (short[i] === name || short.indexOf(short[i]) === short.lastIndexOf(short[i])) return name;
    return `${i + 1}: …${[...name].slice(-24).join("")}`;
  });
}
