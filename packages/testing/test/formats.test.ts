import { CsvError, highPrecision, readCsv, streamCode, streamCsv, TestData, writeCode, writeCsv } from "@dist/testing";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const hp = await highPrecision();
const THIRD = `0.${"3".repeat(40)}`;

describe("writeCsv", () => {
  test("writes doubles by their binary value, and float32 exactly", () => {
    const row = [0.1, Math.fround(0.1), hp(1).div(3), -0, 7];
    expect(writeCsv([row])).toBe(
      `0.1000000000000000055511151231257827021182,0.100000001490116119384765625,${THIRD},-0,7\n`,
    );
    expect(writeCsv([row], { shortest: true, digits: 3, separator: "\t" })).toBe(
      "0.1\t0.10000000149011612\t0.333\t-0\t7\n",
    );
    expect(hp(writeCsv([[2 ** -149]]).trim()).eq(2 ** -149)).toBe(true);
  });

  test("keeps names as text in a spreadsheet", () => {
    expect(writeCsv([], { header: ["=1+1", "-x", "@a", "1e5", 'a,"b"', "x"] })).toBe(
      `'=1+1,'-x,'@a,'1e5,"a,""b""",x\n`,
    );
  });

  test("streams lazily", () => {
    function* endless() {
      for (let i = 0; ; i++) yield [i, i];
    }
    const [first, second] = streamCsv(endless());
    const [, row] = streamCode(endless(), "t");
    expect([first, second, row]).toEqual(["0,0\n", "1,1\n", '  ["0", "0"],\n']);
  });

  test("refuses what could not be read back", () => {
    expect(() => writeCsv([[1, 2]], { header: ["x"] })).toThrow(/1 names, but the rows have 2/);
    expect(() => writeCsv([[1, 2]], { separator: "." })).toThrow(/separator/);
    expect(() => writeCsv([[1, "=2"]])).toThrow(/not a number/);
    expect(() => writeCsv([[1, 2], [3]])).toThrow(/Row 1 has 1 columns/);
  });

  test("is read back unchanged", () => {
    const names = fc.oneof(fc.string(), fc.constantFrom("NA", "Inf", "1", "'=", "#", "a\nb", "Γ(x)", "x 1", "", "1st"));
    const cell = fc.oneof(
      fc.double(),
      fc.integer(),
      fc.constantFrom(1.125, 0.5),
      fc.double().map((x) => hp(x).div(3)),
    );
    const tables = fc.integer({ min: 1, max: 3 }).chain((n) => {
      const exactly = (item) => fc.array(item, { minLength: n, maxLength: n });
      return fc.tuple(
        fc.array(exactly(cell), { minLength: 1, maxLength: 4 }),
        fc.option(exactly(names), { nil: undefined }),
      );
    });
    fc.assert(
      fc.property(tables, fc.constantFrom(",", ";", "\t", " ", "|", ", "), ([rows, header], separator) => {
        const text = writeCsv(rows, { header, separator });
        const table = readCsv(text);
        expect(table.header).toEqual(header);
        expect(writeCsv(table, { separator })).toBe(text);
        for (const [i, row] of rows.entries()) {
          for (const [j, x] of row.entries()) if (typeof x === "number") expect(table.rows[i][j]).toBe(x);
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
    const data = new TestData().insert(Math.sqrt, [0.1, 2]);
    expect(data.equals(readCsv(writeCsv(data)))).toBe(true);
  });
});

describe("writeCode", () => {
  function run(code) {
    const { outputText, diagnostics } = ts.transpileModule(code, { reportDiagnostics: true });
    expect(diagnostics).toEqual([]);
    return new Function("exports", `${outputText}; return exports.table`)({});
  }
  const rows = [[-0, hp(1).div(3), -Infinity]];

  test("loses no digit, in the type that wrap chooses", () => {
    expect(run(writeCode(rows, "table"))).toEqual([["-0", THIRD, "-Infinity"]]);
    expect(run(writeCode(rows, "table", { wrap: "Number" }))).toEqual([[-0, 1 / 3, -Infinity]]);
    const wrap = (decimal, column) => (column === 1 ? `size("${decimal}")` : decimal);
    expect(run(writeCode(rows, "table", { wrap, preamble: "const size = (s: string) => s.length;" }))).toEqual([
      [-0, 42, -Infinity],
    ]);
  });

  test.each(["", "1a", "a b", "class", "await", "a = 1; b", undefined])("refuses the name %j", (name) => {
    expect(() => writeCode(rows, name)).toThrow(/identifier/);
    expect(() => streamCode(rows, name)).toThrow(/identifier/);
  });

  test("refuses a wrapper that is no name", () =>
    expect(() => writeCode(rows, "t", { wrap: "f(); g" })).toThrow(/wrap/));
});

describe("readCsv", () => {
  const plain = "x,y\n0.5,1.5e-7\n2,-Inf\n3,NaN\n";
  const utf16 = Buffer.from(`\ufeff${plain}`, "utf16le");

  test.each(
    Object.entries({
      "a BOM": Buffer.from(`\ufeff${plain}`),
      "UTF-16": utf16,
      "big-endian UTF-16": Buffer.from(utf16).swap16(),
      "UTF-16 without a BOM": Buffer.from(plain, "utf16le"),
      CRLF: plain.replaceAll("\n", "\r\n"),
      CR: plain.replaceAll("\n", "\r"),
      tabs: plain.replaceAll(",", "\t"),
      "R's write.csv": '"","x","y"\n"1",0.5,1.5e-07\n"2",2,-Inf\n"3",3,NA\n',
      "R's write.csv2": '"";"x";"y"\n"1";0,5;1,5e-07\n"2";2;-Inf\n"3";3;NA\n',
      "R's write.table": '"x" "y"\n"1" 0.5 1.5e-07\n"2" 2 -Inf\n"3" 3 NA\n',
      "R's named rows": '"","x","y"\n"a",0.5,1.5e-07\n"b",2,-Inf\n"c",3,NA\n',
      "pandas' index": ",x,y\n0,0.5,1.5e-07\n1,2.0,-inf\n2,3.0,nan\n",
      "NumPy's savetxt": "# x y\n5.0e-01 1.5e-07\n2.0e+00 -inf\n3.0e+00 nan\n",
      Mathematica: '"x","y"\n0.5`20.,1.5*^-7\n2.,-Infinity\n3,Indeterminate\n',
      "aligned columns": "  x       y\n0.5  1.5D-7\n  2    -Inf\n  3     NaN\n",
      "a title, blank rows and padding": "Table 3 of 2024,,\n,,\nx,y,\n 0.5 ,1.5E-07,\n\n2,−∞,\n,,\n3,#N/A,\n",
      "quoted decimal commas": 'x,y\n"0,5","1,5E-07"\n"2","-Inf"\n3,NA',
      "Excel's separator line": "sep=;\nx;y\n0,5;1,5E-07\n2;-Inf\n3;NA\n",
      "a row of units": plain.replace("\n", "\n[s],-\n"),
      comments: `# made by a script, version 2\n${plain}# the end\n`,
    }),
  )("reads %s", (_, input) => {
    const { header, rows } = readCsv(input);
    expect(header).toEqual(["x", "y"]);
    expect(rows).toEqual([
      [0.5, 1.5e-7],
      [2, -Infinity],
      [3, NaN],
    ]);
  });

  test("a column of inputs is not taken for labels", () => {
    expect(readCsv("Halves\n1,0.5\n2,1\n").rows).toEqual([
      [1, 0.5],
      [2, 1],
    ]);
    expect(readCsv(",y\n0.5,1\n").rows).toEqual([[0.5, 1]]);
  });

  test("reads the columns that are asked for", () => {
    const text = "note,y,x\nchecked,2,1\n";
    expect(readCsv(text, { columns: ["x", 1] })).toMatchObject({ header: ["x", "y"], rows: [[1, 2]] });
    expect(() => readCsv(text, { columns: ["z"] })).toThrow(/no column "z" among the 3: note, y, x/);
  });

  test("keeps the title, the lines and every digit", () => {
    expect(readCsv(`Thirds\n\n1.5,${THIRD}\n`)).toMatchObject({
      title: "Thirds",
      header: undefined,
      lines: [3],
      decimals: [["1.5", THIRD]],
    });
  });

  test.each([
    ["x,y\n1,2\n3\n", /^Line 3: there is only "3", but the header has 2/],
    ["1,2\n3,4,5\n", /^Line 2: there are 3 cells/],
    ["x,y\n1,\n", /^Line 2: column 2 is empty/],
    ["1,abc\n3,4\n", /^Line 1: "abc" in column 2 is not a number/],
    ["abc,1\n3,4\n", /^Line 1: "abc" in column 1/],
    ["1.2.3,abc\n3,4\n", /^Line 1: "1.2.3"/],
    ["Dear reader\nthis is a letter\n", /^Line 2: .* no row of numbers/],
    ["1O\n3\n", /^Line 1: "1O"/],
    ["x,y\n1,2\n#NUM!,3\n", /^Line 3: "#NUM!"/],
    ["x,y\n#NUM!,#NUM!\n1,2\n", /^Line 2: "#NUM!"/],
    ['x,y\n1,"2\n3,4\n', /^Line 2: a quote is opened/],
    ["x;y\n0,5;1\n0.5;2\n", /^Line 3: .* decimal mark/],
    ['x,y\n1,"1,234"\n', /^Line 2: .* separate thousands/],
    ["x;y\n1;1.234\n", /^Line 2: .* separate thousands/],
    ['x,y\n0.5,"1,234.5"\n', /^Line 2: .* thousands separators/],
    ["x\n1,5\n2,25\n", /^Line 2: .* decimal commas/],
    ["x,y\n1,0x10\n", /^Line 2: "0x10"/],
    [Buffer.from("x,y\n1,2\né", "latin1"), /^Line 3: the text is not valid utf-8/],
    [utf16.toString(), /pass its bytes/],
  ])("refuses %j", (input, message) => {
    expect(() => readCsv(input)).toThrow(CsvError);
    expect(() => readCsv(input)).toThrow(message);
  });

  test("options settle what is ambiguous", () => {
    expect(readCsv("x;y\n1;1.234\n", { decimal: "." }).rows).toEqual([[1, 1.234]]);
    expect(readCsv("x\n1,5\n", { decimal: "," }).rows).toEqual([[1.5]]);
    expect(readCsv("x\n1,5\n", { separator: "," }).rows).toEqual([[1, 5]]);
    expect(readCsv("x,y\n1,\n", { emptyAsNaN: true }).rows).toEqual([[1, NaN]]);
    expect(readCsv(",0,1\n0,5,6\n", { header: true })).toMatchObject({ header: ["0", "1"], rows: [[5, 6]] });
    expect(readCsv(Buffer.from("é\n1\n", "latin1"), { encoding: "windows-1252" }).header).toEqual(["é"]);
  });
});

test.each(["#NV", "#N/B", "#Н/Д", "#¡DIV/0!", "#ЗНАЧ!", "#YOK"])("a row that starts with %s is no comment", (cell) => {
  expect(() => readCsv(`x;y\n1;2\n${cell};5\n3;4\n`)).toThrow(`Line 3: "${cell}"`);
});

test.each(["#NV;#ZAHL!", "Err:502;Err:502", "None;None", "TRUE;FALSE"])("a first row of %s is no header", (row) => {
  expect(() => readCsv(`x;y\n${row}\n3;4\n`)).toThrow(/^Line 2: /);
});

test("comments in capitals and rows that are commented out are skipped", () => {
  const { header, rows } = readCsv("#DATA\n#NOTE, made in 2020\n#X,Y\n1,2\n#3,4\n5,6\n");
  expect([header, rows.flat()]).toEqual([
    ["X", "Y"],
    [1, 2, 5, 6],
  ]);
});

test("R's row labels are dropped without quotes too, if they count the rows of a file with tabs", () => {
  const { header, rows } = readCsv("x\ty\n1\t1.5\tInf\n2\t7\t8\n");
  expect([header, rows.flat()]).toEqual([
    ["x", "y"],
    [1.5, Infinity, 7, 8],
  ]);
  expect(() => readCsv("x\ty\n1\t1.5\t2\n3\t7\t8\n")).toThrow(CsvError);
  expect(readCsv("Title\n1\t1.5\n2\t7\n").rows.flat()).toEqual([1, 1.5, 2, 7]);
});

test("an unusual separator is pointed out, and read when it is given", () => {
  const text = writeCsv([[0.5, -2]], { separator: ":", header: ["x", "y"] });
  expect(() => readCsv(text)).toThrow('if ":" stands between cells');
  expect(readCsv(text, { separator: ":" }).rows).toEqual([[0.5, -2]]);
});

test("a table that was read can be written without its header", () => {
  expect(writeCsv(readCsv("x,y\n1,2\n"), { header: false })).toBe("1,2\n");
});

test("no digit is written beyond the precision of a number", () => {
  expect(() => writeCsv([[hp(1).div(3)]], { digits: 400 })).toThrow(/hold only 301.*1329 bits/);
  expect(writeCsv([[hp(1).div(3), hp(0.5)]], { digits: 301 })).toBe(`0.${"3".repeat(301)},0.5\n`);
  expect(writeCsv([[hp(0.5)]], { digits: 400 })).toBe("0.5\n");
  expect(writeCsv([[hp.withBits(100)(1).div(3)]])).toBe(`0.${"3".repeat(30)}\n`);
});
