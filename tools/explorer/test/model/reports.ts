import { vi } from "vitest";
import { comparePasted } from "../../src/model/comparing/compare.ts";
import { explore } from "../../src/model/exploring/explore.ts";
import { fitPasted } from "../../src/model/fitting/fit.ts";
import { readQuery } from "../../src/state.ts";

// With the clock stopped, no test of fit is given up, however slow the machine is.
vi.spyOn(performance, "now").mockReturnValue(0);

export const stateOf = (query) => readQuery(`?${query}`).state;
export const pasteOf = (text, choices = {}) => ({ text, format: choices.format ?? "plain", choices });
export const last = (reports) => [...reports].at(-1);

/** The final report of each view, for a link and any pasted text. */
export const explored = (query) => last(explore(stateOf(query)));
export const fitted = (query, text) => last(fitPasted(stateOf(query), pasteOf(text)));
export const compared = (text, query = "") => last(comparePasted(stateOf(query), pasteOf(text)));
