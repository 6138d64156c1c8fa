import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const bin = fileURLToPath(new URL("../bin/dist-testdata.js", import.meta.url));
const library = fileURLToPath(new URL("../dist/index.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "dist-testdata-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const run = (line) => spawnSync(process.execPath, [bin, ...line.split(" ")], { cwd, encoding: "utf8" });

write(
  "precise.ts",
  `import { DomainError, highPrecision } from ${JSON.stringify(library)};
   const hp = await highPrecision();
   export function root(x: number) { if (x < 0) throw new DomainError("negative"); return hp(x).sqrt(); }`,
);
write(
  "plain.mjs",
  `export const root = Math.sqrt, both = (a, b) => [a + b, a * b], wrong = (x) => (x === 2 ? NaN : Math.sqrt(x));
   export const add = (a, b) => a + b.valueOf(), pair = (a, b) => [a, b];
   export function broken(x) { if (x > 1) throw new Error("boom"); return x; }
   export function stuck() { console.log("started"); for (const end = Date.now() + 30000; Date.now() < end; ); return 0; }`,
);
write("common.cjs", "module.exports = { twice: (x) => 2 * x };");

test("a TypeScript module makes a table, against which check holds a budget", () => {
  expect(run("precise.ts root -p x=periodic:-1,3,4 -o roots.csv").status).toBe(0);
  expect(read("roots.csv")).toBe("x,root\n0,0\n1,1\n2,1.41421356237309504880168872420969807857\n");

  const passed = run("check plain.mjs root roots.csv --budget 0.5");
  expect(passed.stdout).toMatch(/max +0.308 eps.*worst +line 4: \(2\)/s);
  expect(passed.status).toBe(0);
  expect(run("check plain.mjs root roots.csv --budget 0.25")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/over the budget/),
  });
  expect(run("check plain.mjs wrong roots.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/line 4: \(2\) gave NaN/),
  });
});

test("several results are written and checked", () => {
  const { stdout } = run("plain.mjs both -p a=values:0.1 -p b=random:0,1,5");
  expect(stdout).toMatch(/^a,b,both1,both2\n/);
  write("both.csv", stdout);
  expect(run("check plain.mjs both both.csv --budget 1e-10").status).toBe(0);
  expect(run("check plain.mjs both both.csv --expected both2,both1").status).toBe(1);
});

test("TypeScript and SVG are written", () => {
  expect(run("common.cjs twice -p dummy:values:4 --format ts --wrap Number").stdout).toBe(
    'export const twiceData = [\n  [Number("8")],\n];\n',
  );
  run("plain.mjs both -p a=values:1,2 -p b=power:0,-5,5 --log-x -o both.svg");
  expect(read("both.svg")).toMatch(/^<svg.*both2, a = 2/s);
});

test.each([
  ["plain.mjs broken -p values:1,2", /At \(2\): boom/],
  ["plain.mjs root -p values:1 --header a,b,c", /3 names/],
  ["plain.mjs root -p periodic:0,1", /start, end, count/],
  ["plain.mjs root -p periodic:0,1,1e8", /100000000 points/],
  ["plain.mjs nothing -p values:1", /no function named nothing. It has add/],
  ["absent.ts root -p values:1", /Cannot find the module/],
  ["plain.mjs add -p values:1", /^error: The function takes 2 arguments, but got 1: give a --param/],
  ["plain.mjs pair -p values:1", /^error: The function takes 2 arguments/],
  ["precise.ts root -p values:2 --digits 400", /1000 bits hold only 301/],
  ["plain.mjs root", /no terminal/],
])("%s fails and leaves the file whole", (line, message) => {
  write("kept.csv", "old");
  expect(run(`${line} -o kept.csv`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(
    readdirSync(cwd)
      .filter((name) => name.startsWith("kept"))
      .map(read),
  ).toEqual(["old"]);
});

test("an interrupt stops a function that is stuck, and leaves the file whole", async () => {
  write("kept.csv", "old");
  const child = spawn(process.execPath, [bin, ..."plain.mjs stuck -p values:1 -o kept.csv".split(" ")], { cwd });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(read("kept.csv")).toBe("old");
});

test("check names the line of a broken table", () => {
  write("broken.csv", "x,y\n1,1\n4,two\n");
  expect(run("check plain.mjs root broken.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/broken.csv: Line 3: "two"/),
  });
});

test("check finds its columns by name", () => {
  write("swapped.csv", "root;x\r\n1,5;2,25\r\n");
  write("notes.csv", "y,x,note\n3,9,checked\n");
  expect(run("check plain.mjs root swapped.csv -b 0")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("root(x) against root"),
  });
  expect(run("check plain.mjs root notes.csv -b 0 --inputs x --expected 1").status).toBe(0);
});

test("source code is never replaced by a table, though an older table is", () => {
  const source = "export const f = (x) => x;\nexport const data = [\n];\n";
  write("own.ts", source);
  symlinkSync("own.ts", join(cwd, "link.csv"));
  expect(run("./own f -p values:1 -o link.csv").stderr).toMatch(/replace the input/);
  expect(run("Math abs -p values:1 -o plain.mjs").stderr).toMatch(/code that is no table/);
  expect(read("own.ts")).toBe(source);
  write("table.js", "export const old = [\n];\n");
  expect(run("Math abs -p values:-1 -o table.js").status).toBe(0);
  expect(read("table.js")).toContain('["-1", "1"]');
});

test("skipped points are reported by cause", () => {
  const { stderr } = run("precise.ts root -p values:-2,-1,1,1,4");
  expect(stderr).toMatch(/Skipped 2 of 5 points outside .* \(-2\): negative\nSkipped 1 of 5 points that repeat/);
});

test("the flag that a message names settles the matter", () => {
  write("gap.csv", "x,y\n-1,\n");
  const [flag] = run("check Math sqrt gap.csv").stderr.match(/--\S+/);
  expect(run(`check Math sqrt gap.csv ${flag}`).status).toBe(0);
});
