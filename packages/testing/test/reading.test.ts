import { readFileSync } from "node:fs";
import { CsvError, openCsv, readCsv, writeCsv } from "@dist/testing";
import { describe, expect, test } from "vitest";

const ROWS = [
  [0.5, 7],
  [1.5, 8],
];

describe("row labels", () => {
  test.each([
    ["write.csv", '"","x","y"\n"4",0.5,7\n"4.1",1.5,8\n', ["x", "y"], ["4", "4.1"]],
    ["write.csv of text", '"","x","y"\n"1","0.5","7"\n"2","1.5","8"\n', ["x", "y"], ["1", "2"]],
    ["write.csv without quotes", ",x,y\n1,0.5,7\n2,1.5,8\n", ["x", "y"], ["1", "2"]],
    ["write.table without names", '"3" 0.5 7\n"9" 1.5 8\n', undefined, ["3", "9"]],
    ["write.table without quotes", "x y\n1 0.5 7\n2 1.5 8\n", ["x", "y"], ["1", "2"]],
    ["a printed selection", "     x y\n3  0.5 7\n12 1.5 8\n", ["x", "y"], ["3", "12"]],
    ["a printed matrix", "     [,1] [,2]\n[1,]  0.5    7\n[2,]  1.5    8\n", ["[,1]", "[,2]"], ["[1,]", "[2,]"]],
    ["pandas", ",x,y\na,0.5,7\nb,1.5,8\n", ["x", "y"], ["a", "b"]],
  ])("of %s are set aside and reported", (_, text, header, rowLabels) => {
    expect(readCsv(text)).toMatchObject({ header, rowLabels, rows: ROWS, title: undefined });
  });

  test.each([
    ['"","y"\n0,7\n1,8\n', [0, 1]],
    ['"","y"\n1,7\n2,8\n', [1, 2]],
    [",y\n2,7\n5,8\n", [2, 5]],
    ['"0,5",7\n"1,5",8\n', [0.5, 1.5]],
    ['"0.5",7\n"1.5",8\n', [0.5, 1.5]],
    ['"1","7"\n"2","8"\n', [1, 2]],
  ])("are not seen in %j", (text, first) => {
    const { rows, rowLabels } = readCsv(text);
    expect([rows.map(([cell]) => cell), rowLabels]).toEqual([first, undefined]);
  });

  test.each(["x,y\n1,1,5\n2,2,25\n", "x y\n0.5 1 2\n"])("are not guessed from a surplus cell in %j", (text) => {
    expect(() => readCsv(text)).toThrow(/Line 2: there are 3 cells.*option rowLabels/);
  });

  test("the option settles it either way", () => {
    for (const text of ["id,x,y\n7,0.5,7\n7,1.5,8\n", "x,y\n7,0.5,7\n7,1.5,8\n"]) {
      expect(readCsv(text, { rowLabels: true })).toMatchObject({ header: ["x", "y"], rows: ROWS });
    }
    for (const text of [",y\n0,7\n", '"y"\n"0" 7\n']) {
      expect(readCsv(text, { rowLabels: false })).toMatchObject({ header: ["", "y"], rows: [[0, 7]] });
    }
  });
});

test("an unnamed last column does not make the header a title", () => {
  expect(readCsv('"x",""\n0.5,7\n1.5,8\n')).toMatchObject({ title: undefined, header: ["x", ""], rows: ROWS });
});

test("a line inside quotes is no comment, and a quote inside a comment opens nothing", () => {
  const table = readCsv('# 5" disk\n"x\n# of trials",y\n0.5,7\n1.5,8\n');
  expect(table).toMatchObject({ header: ["x\n# of trials", "y"], rows: ROWS, lines: [4, 5] });
});

test("the fence of a table from Markdown is skipped", () => {
  expect(readCsv("```csv\nx,y\n0.5,7\n1.5,8\n```\n")).toMatchObject({ title: undefined, rows: ROWS });
});

test.each(["tables/gamma.csv", "C:\\my tables\\a.csv", "", "\n", "# a comment\n", "Not Found\n", "x,y"])(
  "%j is no table",
  (text) => {
    expect(() => readCsv(text)).toThrow(CsvError);
    expect(() => readCsv(text)).toThrow("no row of numbers");
  },
);

test.each([",", ";", "\t", "|", ", "])("our header over an empty table reads back, with %j", (separator) => {
  const header = ["x", "1/x", "log x"];
  expect(readCsv(writeCsv([], { header, separator }))).toMatchObject({ header, rows: [] });
});

test("tables in format 1 read back unchanged", () => {
  const read = (name) => readCsv(readFileSync(new URL(`released/${name}`, import.meta.url)));
  const header = ["", "1/x", 'a "b",\nc'];
  const rows = [
    [1, 1.125, 1 / 3],
    [2, -0, NaN],
    [3, 0.1, -Infinity],
  ];
  expect(read("commas.csv")).toMatchObject({ header, rows });
  expect(read("commas.csv").decimals[0][2]).toBe(`0.${"3".repeat(40)}`);
  expect(read("spaces.txt")).toMatchObject({ header, rows });
  expect(read("semicolons.csv").rows.flat()).toEqual([1, 1.125, 2, 2.375]);
  expect(read("empty.csv")).toMatchObject({ header, rows: [] });
});

test("readCsv refuses what is past its limits", () => {
  expect(() => readCsv("1\n".repeat(5e6 + 1))).toThrow(/5 million lines; openCsv/);
  expect(() => readCsv("1,2,3,4,5\n".repeat(4e6 + 1))).toThrow(/20 million cells; openCsv/);
});

describe("openCsv", () => {
  async function collect(table) {
    const rows = [];
    for await (const row of table) rows.push(row);
    return rows;
  }

  test.each(["utf8", "utf16le"])("reads %s a byte at a time", async (encoding) => {
    const text = `\ufeff${"Γ".repeat(250)}\r\n"";"Γ";"a\r\nb"\r\n"é";0,5;7\r\r\n\r"2";1,5;8`;
    const table = await openCsv(Array.from(Buffer.from(text, encoding), (byte) => Uint8Array.of(byte)));
    expect(table).toMatchObject({ title: "Γ".repeat(250), header: ["Γ", "a\nb"], hasRowLabels: true });
    expect(await collect(table)).toEqual([
      { values: ROWS[0], decimals: ["0.5", "7"], line: 4, label: "é" },
      { values: ROWS[1], decimals: ["1.5", "8"], line: 6, label: "2" },
    ]);
    await expect(collect(table)).rejects.toThrow("only once");
  });

  test("reads no further than it is asked to, and closes its source", async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (let i = 1; ; i++) yield `${i},0.5\n`;
      } finally {
        isClosed = true;
      }
    }
    let last: unknown;
    for await (const row of await openCsv(endless())) {
      last = row;
      if (row.line === 10_500) break;
    }
    expect([last, isClosed]).toMatchObject([{ values: [10_500, 0.5] }, true]);
  });

  test("holds late rows to the layout of the first, and finds a late decimal mark", async () => {
    const read = async (end) => collect(await openCsv([Buffer.from(`x;y\n${"1;2\n".repeat(20_000)}${end}`, "latin1")]));
    expect((await read("1,5;2\n")).at(-1).values).toEqual([1.5, 2]);
    await expect(read("1;2;3\n")).rejects.toThrow("Line 20002: there are 3 cells");
    await expect(read("1;2\né;2\n")).rejects.toThrow("Line 20003: the text is not valid utf-8");
    await expect(read('1;"2\n')).rejects.toThrow("Line 20002: a quote is opened");
  });

  test("refuses a path", () => expect(openCsv("table.csv")).rejects.toThrow("createReadStream"));
});
