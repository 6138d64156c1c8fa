/** Compiles users' programs against the built declarations, which are checked too, since `skipLibCheck` is off. */
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { check, run, scratchFolder } from "../workspace";
import { copyPackages, copySource } from "./copies";

const require = createRequire(import.meta.url);

/** `typescript-oldest` is an alias of the oldest version that the manual promises. */
type Compiler = "typescript" | "typescript-oldest";

const versionOf = (compiler: Compiler): string => require(`${compiler}/package.json`).version;

async function compile(compiler: Compiler, project: string, args: string[]): Promise<void> {
  const tsc = [process.execPath, require.resolve(`${compiler}/bin/tsc`), "--strict", "--noEmit", "--target", "es2022"];
  await run(project, [...tsc, "--skipDefaultLibCheck", ...args]);
}

/** A project with the example programs, whose folder `second` holds another version of the packages. */
function projectWithTwoCopies(): string {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  mkdirSync(join(project, "second"));
  copyPackages(project, "1.0.0");
  copyPackages(join(project, "second"), "1.0.1");
  for (const name of ["example", "testing-example"]) {
    for (const extension of ["ts", "cts"]) copySource(project, `${name}.ts`, `${name}.${extension}`);
  }
  for (const name of ["two-copies.ts", "second/index.ts"]) copySource(project, name);
  return project;
}

/** Checks that the types work under the oldest TypeScript, and that two copies of the packages take each other's values. */
export async function checkTypeScript(): Promise<void> {
  const project = projectWithTwoCopies();
  const oldest = `TypeScript ${versionOf("typescript-oldest")}`;
  const numeric = ["--lib", "es2022", "--module", "nodenext"];
  await check("the types of two copies of the packages work together", () =>
    compile("typescript", project, [...numeric, "two-copies.ts"]),
  );
  await check(`the numeric packages work with ${oldest}`, async () => {
    await compile("typescript-oldest", project, [...numeric, "example.ts", "example.cts", "two-copies.ts"]);
    const bundler = ["--lib", "es2022", "--module", "esnext", "--moduleResolution", "bundler"];
    await compile("typescript-oldest", project, [...bundler, "example.ts"]);
  });
  await check(`@dist/testing works with ${oldest}`, () =>
    compile("typescript-oldest", project, ["--module", "nodenext", "testing-example.ts", "testing-example.cts"]),
  );
}
