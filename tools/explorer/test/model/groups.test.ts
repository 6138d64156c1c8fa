import { expect, test } from "vitest";
import { groupsIn, readTableWithRoles } from "../../src/model/paste/groups.ts";
import { pasteOf } from "./reports.ts";

function read(text, choices = {}, isPaired = false) {
  const paste = pasteOf(text, choices);
  const { groups, account } = groupsIn(readTableWithRoles(paste), paste, isPaired);
  return { groups: groups.map(({ name, values }) => [name, ...values]), account: account.join(" ") };
}

function questionOn(text) {
  try {
    return read(text);
  } catch (question) {
    return question;
  }
}

const AB = [
  ["a", 1.5, 2, 7],
  ["b", 3, 4.5],
];

test.each([
  ["a\tb\n1.5\t3\n2\t4.5\n7\t\n", "Read 5 numbers in 2 groups. Took line 1 as the heading."],
  ["\ufeffa,b\r\n1.5,3\r\n2,4.5\r\n7\r\n", "Read 5"],
  ['"a", "b"\n"1.5", "3"\n2, 4.5\n7,', "Read 5"],
  ["a;b;\n1.5;3;\n2;4.5;\n7;;", "Read 5"],
  ["| a | b |\n|---|---|\n| 1.5 | 3 |\n| 2 | 4.5 |\n| 7 | |", "Read 5"],
  ["a b\n1.5   3\n2 4.5\n7 NA", "line 4 of “b” “NA”"],
  ["\n\ta\t\tb\n\t1.5\t\t\n\n\t2\t\t3\n\t7\t\t4.5", "Skipped 1 empty cell: line 3 of “b”"],
  ["Trial 7, May\n\na\tb\nkg\tkg\n1.5\t3\n2\t4.5\n7", "line 1 “Trial 7, May”, line 4 “kg kg”"],
  ['"","a","b"\n"1",1.5,3\n"2",2,4.5\n"3",7,NA', "Ignored “Column 1”"],
  ["ID,a,b\n17,1.5,3\n4,2,4.5\n9,7,", "Ignored “ID”"],
  ["who,a,b\nAnn,1.5,3\nBo,2,4.5\nCy,7,\nTotal,10.5,7.5", "line 5 “Total 10.5 7.5”"],
  ["group,kg\na,1.5\nb,3\na,2\nb,4.5\na,7\n,9", "Skipped 1 value with no label: line 7"],
  ["1.5\ta\n2\ta\n7\ta\n3\tb\n4.5\tb\nNA\tb", "Found no heading"],
  ["id;arm;kg\n1;a;1.5\n2;a;2\n3;a;7\n4;b;3\n5;b;4.5", "The values of “kg” are grouped by “arm”"],
  ["a\tb\n1.5 kg\t3 kg\n2 kg\t4.5 kg\n7 kg", "The unit “kg” was ignored"],
  [";a;b\n;1.5;3\n;2;4.5\n;7\nMin;1.5;3\nMax;7;4.5\nSumme;10.5;7.5", "Skipped 3 rows of titles or totals"],
  ["who,a,b\nAnn,1.5,3\nBo,2,4.5\nMax,7,", "Ignored “who”"],
  ["a 1.5\na 2\na 7\nb 3\nb 4.5", "grouped by “Column 1”"],
])("%j is read, with an account", (text, remark) => {
  const { groups, account } = read(text);
  expect(groups).toEqual(AB);
  expect(account).toContain(remark);
});

test.each(["a;b\n1,5;3\n2;4,5\n7;", "a\tb\n1,5\t3\n2\t4,5\n7", 'a,b\n"1,5",3\n2,"4,5"\n7,', "a b\n1,5 3\n2 4,5\n7 -"])(
  "the decimal commas of %j wait for the user's word",
  (text) => {
    const { message, replies } = questionOn(text);
    expect([message.includes("“1,5”"), replies]).toEqual([
      true,
      [{ label: "Read it as 1.5", choices: { format: "comma" } }],
    ]);
    expect(read(text, replies[0].choices).groups).toEqual(AB);
  },
);

test.each([
  ["1,5\n2,5", ["Column 1,1,2,Column 2,5,5", "Column 1,1.5,2.5"]],
  ["Mass, kg\n1,5\n2,5", ["Mass,1,2,kg,5,5", "Mass, kg,1.5,2.5"]],
  ["A,1,2,3\nB,4,5", ["A,1,2,3,B,4,5", "Column 2,1,4,Column 3,2,5,Column 4,3"]],
  ["100 200\n300 400", ["Column 1,100,300,Column 2,200,400", "Column 1,100200,300400"]],
  ["Sales\n2023\t2024\n5\t6\n7\t9", ["2023,5,7,2024,6,9", "Column 1,2023,5,7,Column 2,2024,6,9"]],
  ["2023\t2024\n5\t6\n7\t9", ["2023,5,7,2024,6,9", "Column 1,2023,5,7,Column 2,2024,6,9"]],
  [
    "0\t10\n.1\t.5\n.2\t.6\n.3\t.7\n.4\t.8",
    ["0,0.1,0.2,0.3,0.4,10,0.5,0.6,0.7,0.8", "Column 1,0,0.1,0.2,0.3,0.4,Column 2,10,0.5,0.6,0.7,0.8"],
  ],
  ["group,y\n1,5\n1,6\n2,5", ["1,5,6,2,5", "group,1,1,2,y,5,6,5"]],
  ["a\tb\n2023\t2024\n5\t6\n7\t9", ["2023,5,7,2024,6,9", "a,2023,5,7,b,2024,6,9"]],
  ["2023\t2024\n2100\t1800", ["2023,2100,2024,1800", "Column 1,2023,2100,Column 2,2024,1800"]],
  ["0.5\t1\n7\t8\n9\t6\n8\t9", ["0.5,7,9,8,1,8,6,9", "Column 1,0.5,7,9,8,Column 2,1,8,6,9"]],
  ["5%\t10%\n0\t1\n1\t0\n2\t2", ["5%,0,1,2,10%,1,0,2", "Column 1,0.05,0,1,2,Column 2,0.1,1,0,2"]],
  ["dose,y\n1,5\n1,6\n1,7\n2,8\n2,9\n2,4", ["1,5,6,7,2,8,9,4", "dose,1,1,1,2,2,2,y,5,6,7,8,9,4"]],
])("%j can be read in two ways, and each reply gives one", (text, readings) => {
  expect(questionOn(text).replies.map(({ choices }) => read(text, choices).groups.join())).toEqual(readings);
});

test.each([
  ["5\n6\n7", "Column 1,5,6,7"],
  ["Body mass\n5\n6\n7", "Body mass,5,6,7"],
  [`a;b\n1;2\n3;4${"\n5".repeat(10)}`, `a,1,3${",5".repeat(10)},b,2,4`],
  ["1\t<0.5\n2\t<0.5\n4\t5", "Column 1,1,2,4,Column 2,5"],
  ["<30\t≥30\n1\t2\n3\t4", "<30,1,3,≥30,2,4"],
  ["10 mg\t5\n10 mg\t6\n20 mg\t7", "10 mg,5,6,20 mg,7"],
  ["1\t2\n2\t3\n3\t5\n5\t6", "Column 1,1,2,3,5,Column 2,2,3,5,6"],
  ["5 6 7", "Column 1,5,6,7"],
  ["5 %\n6 %", "Column 1,0.05,0.06"],
  ["Control,10,20\n1,2,3\n4,5,6\n7,8,9\n1,2,3", "Control,1,4,7,1,10,2,5,8,2,20,3,6,9,3"],
  ["x\tx\n1\t2\n3\t4", "x (column 1),1,3,x (column 2),2,4"],
  ['"a, ""b""\nc",d\n1,2\n3,4', 'a, "b" c,1,3,d,2,4'],
  ["__proto__,1\nconstructor,2\n__proto__,3", "__proto__,1,3,constructor,2"],
  ["Average,1\nHigh,2\nAverage,3\nHigh,4", "Average,1,3,High,2,4"],
])("%j gives %j", (text, groups) => expect(read(text).groups.join()).toBe(groups));

test("the user can pick the labels and the values out of a wider table", () => {
  const text = "length,width,kind\n1,5,a\n2,6,b\n4,7,a";
  const readings = questionOn(text).replies.map(({ choices }) => read(text, choices).groups.join());
  expect(readings).toEqual(["a,1,4,b,2", "length,1,2,4,width,5,6,7"]);
  expect(read(text, { roles: { 1: "values", 2: "labels" } }).groups.join()).toBe("a,5,7,b,6");
});

test("pairs stay in their rows when a cell is missing", () => {
  const { groups, account } = read("a,b\n1,\n2,20\nNA,30\n4,40\n5", {}, true);
  expect(groups.join()).toBe("a,2,4,b,20,40");
  expect(account).toContain("Left out 3 incomplete rows: line 2, line 4, line 6.");
  expect(() => read("a,1\nb,2\na,3\nb,4", {}, true)).toThrow("Labels do not show which values are pairs");
});

test.each([
  ["a,b\n1,5,2,5\n3,5,4,5", "4 cells on line 2, but 2 in the header"],
  ["group,pay\na,1,200\na,900", "3 cells on line 2"],
  ["a;b\n1.5;2\n3;4,5", "“4,5” on line 3 of “b” and “1.5” on line 2 of “a” are in different formats"],
  ["a b\n1 2\n3", "Spaces do not show which column"],
  ['a,b\n"1,2\n3,4', "none closes it"],
  ["a,b\nc,d", "There is no number"],
  [`${"1\t".repeat(21)}\n`.repeat(3), "at most 20 groups"],
  ["1\t2\n".repeat(50_001), "at most 100000 numbers"],
])("refusal %# names its cause", (text, message) => expect(() => read(text)).toThrow(message));

test("labels are one group however their accents are encoded, and those that only look alike are pointed out", () => {
  expect(read("caf\u00e9,1\ncafe\u0301,2\n👨\u200d🔧,3\n👨\u200d🔧\0,4").groups.join()).toBe("café,1,2,👨\u200d🔧,3,4");
  expect(read("ctrl,1\nCtrl.,2\nA+,3\nA-,4\nctrl,5").account).toContain("kept apart: “ctrl”, “Ctrl.”.");
});

test("a column that only counts the rows is pointed out", () => {
  expect(read("Year,a\n2021,5\n2022,7\n2023,4").account).toContain("“Year” rises by ones");
});

test("a total with no label, and a label that may mean none, are pointed out", () => {
  expect(read("a,b\n5,6\n7,9\n6,8\n,\n18,23").account).toContain("The last number of “a”, “b” is the sum");
  expect(read("a,1\na,2\nNA,3\nNA,4").account).toContain("“NA” was read as a group");
});

test("long names that begin alike can still be told apart", () => {
  const question = "How satisfied are you with the product?";
  const { groups } = read(`${question} (before)\t${question} (after)\tAge\n1\t2\t3\n4\t5\t6\n7\t8\t9`);
  expect(groups.map(([name]) => name)).toEqual(["1: …th the product? (before)", "2: …ith the product? (after)", "Age"]);
  const labelled = read(["A", "B", "A", "B"].map((end, i) => `${question} ${end}\t${i}`).join("\n")).groups;
  expect(labelled.map(([name]) => name)).toEqual(["1: … you with the product? A", "2: … you with the product? B"]);
});
