import { expect, test } from "vitest";
import { readPasted } from "../src/model/pasted.ts";

test.each([
  ["plain", "\ufeff1.5\r\n\u22122\r\n3E+02\r\n\r\n", [1.5, -2, 300]],
  ["plain", '\t"1.5"\t\r\t\'2\r\t +.5\u00a0', [1.5, 2, 0.5]],
  ["plain", "1’234.5\n１２\n3-", [1234.5, 12, -3]],
  ["plain", "1.5,\n2.5,\n", [1.5, 2.5]],
  ["plain", "1\t2\t3\n", [1, 2, 3]],
  ["plain", "[1, 2.5, -3]", [1, 2.5, -3]],
  ["plain", "1,2,3", [1, 2, 3]],
  ["plain", "100 200 300", [100, 200, 300]],
  ["point", "1,234\n12,34,567.5\n0.5", [1234, 1234567.5, 0.5]],
  ["comma", "1,234\n1.234,5\n1\u202f234\n1,5E-3", [1.234, 1234.5, 1234, 0.0015]],
  ["comma", "1,5; 2,5", [1.5, 2.5]],
])("the %s format reads %j", (format, text, values) => {
  expect(readPasted(text, format)).toMatchObject({ values, account: [`Read ${values.length} numbers.`] });
});

test.each([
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
