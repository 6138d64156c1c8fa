import { expect, test } from "vitest";
import { readColumn } from "../../src/model/paste/column.ts";
import { openingOf } from "../../src/model/paste/paste.ts";

const readPasted = (text, format, choices = { format }) => readColumn({ text, format, choices });

test.each([
  ["plain", "\ufeff1.5\r\n\u22122\r\n3E+02\r\n\r\n", [1.5, -2, 300]],
  ["plain", '\t"1.5"\t\r\t\'2\r\t +.5\u00a0', [1.5, 2, 0.5]],
  ["plain", "1’234.5\n１２\n3-", [1234.5, 12, -3]],
  ["plain", "1.5,\n2.5,\n", [1.5, 2.5]],
  ["plain", "1\t2\t3\n", [1, 2, 3]],
  ["plain", "[1, 2.5, -3]", [1, 2.5, -3]],
  ["plain", "1,2,3", [1, 2, 3]],
  ["plain", "c(1, 2.5, -3)", [1, 2.5, -3]],
  ["plain", "np.array([1.5, 2.5, 3.5])", [1.5, 2.5, 3.5]],
  ["plain", "[1,\n 2,\n 3];\n", [1, 2, 3]],
  ["plain", "(1, 2, 3)", [1, 2, 3]],
  ["plain", "{1, 2, 3}", [1, 2, 3]],
  ["plain", "0\n1\n0\n1", [0, 1, 0, 1]],
  ["plain", "100 200 300", [100, 200, 300]],
  ["comma", "1,234\n1.234,5\n1\u202f234\n1,5E-3", [1.234, 1234.5, 1234, 0.0015]],
  ["comma", "1,5; 2,5", [1.5, 2.5]],
])("the %s format reads %j", (format, text, values) => {
  expect(readPasted(text, format)).toMatchObject({ values, account: [`Read ${values.length} numbers.`] });
});

test.each([
  ["point", "1,234\n12,34,567.5\n0.5", [1234, 1234567.5, 0.5], "On line 1, “1,234” was read as 1234."],
  ["comma", "1,5\n12.513", [1.5, 12513], "On line 2, “12.513” was read as 12513."],
  ["comma", "12.513\n7", [12513, 7], "On line 1, “12.513” was read as 12513."],
  ["plain", "2024\n1990\n2010", [2024, 1990, 2010], "“2024”, was read as data"],
  ["plain", "price\n1950\n1800\n2400", [1950, 1800, 2400], "line 1 “price”"],
  ["plain", "mass in 2024\n12 kg\n13.5kg\nNA", [12, 13.5], "The unit “kg” was ignored"],
  ["plain", "-3 °C, 4 °C", [-3, 4], "The unit “°C” was ignored"],
  ["comma", "1\u00a0200,5\u00a0zł\n3 zł", [1200.5, 3], "The unit “zł” was ignored"],
  ["plain", "2 kg\n3 kg\n500 g", [], "Skipped 3 cells"],
  ["plain", "10 mg\n1\n2", [1, 2], "line 1 “10 mg”"],
  ["comma", "R$ 1,50\nR$ 2,50", [1.5, 2.5], "The symbol R$ was ignored"],
  ["point", "(1,200)\n(3.5)", [-1200, -3.5], "parentheses were read as negative"],
  ["plain", "5%\n6\n7%", [0.05, 6, 0.07], "On line 2, “6” has no percent sign"],
  ["plain", "0.1\n0.2\n0.4\n\n0.7", [0.1, 0.2, 0.4, 0.7], "The last number is the sum of the others"],
  ["plain", "0.7%\n50 %", [0.007, 0.5], "Percentages were read as fractions"],
  ["point", "$1,200.50\n($3.00)\n-$4", [1200.5, -3, -4], "parentheses were read as negative"],
  ["comma", "12,50 €\n3 €", [12.5, 3], "The symbol € was ignored"],
  ["plain", "987\n1.234\n12.500", [987, 1.234, 12.5], "“1.234” was read as a decimal point"],
  ["plain", "a\n1\n\n2", [1, 2], "Skipped 1 cell with no number: line 1 “a”. Skipped 1 empty cell: line 3."],
  ["plain", "<0.5\n2024-01-02\n12 kg\n10²\n0x10\n1e999\nNaN\n(1\n4", [4], "line 5 “0x10” and 3 more"],
])("the %s format says how it read %j", (format, text, values, remark) => {
  const pasted = readPasted(text, format);
  expect(pasted.values).toEqual(values);
  expect(pasted.account.join(" ")).toContain(remark);
});

test.each([
  ["plain", "5\n1,234", /line 2.*“1,234\.5” to read it as 1234, or “1\.234,5” to read it as 1\.234\./],
  ["plain", "1,234", /to read it as 1234, or/],
  ["plain", "5\n1.234,5", /Choose “1\.234,5” to read it as 1234\.5\./],
  ["plain", "1 234\n2 345", /line 1.*two columns/],
  ["plain", "1.5,2.5\n3.5,4.5", /line 1.*one column only/],
  ["point", "1,234\n1,5", /line 2/],
  ["point", "0,123\n1", /line 1/],
  ["comma", "1,5\n2.5", /line 2/],
  ["plain", "a\tb\n1\t2", /Line 2.*another column/],
  ["plain", "1\t\n\t2", /Line 2.*another column/],
  ["plain", "size,name\n1.5,Ann", /Line 2.*another column/],
])("the %s format refuses %j", (format, text, message) => {
  expect(() => readPasted(text, format)).toThrow(message);
});

test("there is a limit to the numbers", () => {
  expect(() => readPasted("1\n".repeat(100_001), "plain")).toThrow("at most 100000 numbers");
});

test.each([
  ["comma", "12.513\n7", "could be 12.513 or 12513"],
  ["comma", "7\n-1,250", "could be -1250 or -1.25"],
  ["point", "12,513\n7", "could be 12513 or 12.513"],
])("the %s format, if it was chosen for other data, asks about %j", (format, text, question) => {
  expect(() => readPasted(text, format, {})).toThrow(question);
});

test("data that show their format need no question", () => {
  expect(readPasted("12,513\n7,5", "comma", {}).values).toEqual([12.513, 7.5]);
  expect(readPasted("12.513\n7", "point", {}).values).toEqual([12.513, 7]);
});

test.each([
  ["2024\n3.1\n2.5\n4", 2024, [3.1, 2.5, 4]],
  ["\n2024\n31\n25", 2024, [31, 25]],
  ["2024\n1800.5\n2500.25", 2024, [1800.5, 2500.25]],
  ["2024\n1890\n2310", 2024, [1890, 2310]],
  ["1999\t51000\t48000", 1999, [51000, 48000]],
  ["500\n3\n4\n6\n5", 500, [3, 4, 6, 5]],
])("the first number of %j is read only as the user says", (text, first, rest) => {
  expect(() => readPasted(text, "plain")).toThrow("Is it a heading?");
  expect(readPasted(text, "plain", { header: "names" }).values).toEqual(rest);
  expect(readPasted(text, "plain", { header: "values" }).values).toEqual([first, ...rest]);
});

test("a year below a title is read only as the user says", () => {
  const read = (choices) => readPasted("Sales\n2024\n3.1\n4.2", "plain", choices).values;
  expect(() => read({})).toThrow("“2024”, may not be data");
  expect(read({ hasSubheading: true })).toEqual([3.1, 4.2]);
  expect(read({ hasSubheading: false })).toEqual([2024, 3.1, 4.2]);
});

test("data stay the same data while values are added, but not when they are replaced", () => {
  expect(openingOf("\nkg\n\n1\n2\n3\n4")).toBe(openingOf("kg\n\n1\n2"));
  expect(openingOf("kg\n1\n2")).not.toBe(openingOf("kg\n1\n3"));
});
