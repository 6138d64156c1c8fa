import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { check } from "./cli/check";
import { generate } from "./cli/generate";
import { messageOf } from "./cli/load";
import { FORMATS } from "./cli/output";

const EXIT = { failedCheck: 1, error: 2, cancelled: 130 };

function nonNegative(text: string): number {
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Expected a number of at least 0.");
}

const list = (text: string): string[] => text.split(",").map((item) => item.trim());
const collect = (item: string, items: string[] = []): string[] => [...items, item];
const separator = (text: string): string => (text === "tab" || text === "\\t" ? "\t" : text);

const program = new Command("dist-testdata")
  .description("Make tables of a function's values, and score a function against a table.")
  .exitOverride();

program
  .command("generate", { isDefault: true })
  .description("evaluate a function on a grid, and write CSV, TypeScript or SVG (the default command)")
  .argument("<module>", "a JavaScript or TypeScript file, a package, or Math")
  .argument("[export]", "the function's name", "default")
  .option("-p, --param <spec>", "the values of the next argument; asked for if there is none", collect)
  .option("--float32", "round the inputs to float32, so that they print exactly")
  .option("--seed <n>", "select other random values", nonNegative)
  .option("-o, --output <file>", "the file to write; - is standard output")
  .addOption(new Option("--format <format>", "the format, if not by the file's extension").choices(FORMATS))
  .option("--digits <n>", "significant digits (default: 40)", nonNegative)
  .option("--shortest", "write doubles as JavaScript does, not by their binary value")
  .option("--header <names>", "the names of the columns, with commas between", list)
  .option("--no-header", "CSV: write no names")
  .option("--separator <text>", "CSV: what stands between cells, or tab", separator)
  .option("--name <identifier>", "TypeScript: the name of the table")
  .option("--wrap <function>", "TypeScript: what to call on each decimal, such as Number")
  .option("--preamble <code>", "TypeScript: code above the table, such as an import")
  .option("--title <text>", "SVG: the title")
  .option("--log-x", "SVG: a logarithmic horizontal axis")
  .option("--log-y", "SVG: a logarithmic vertical axis")
  .addHelpText(
    "after",
    `
A spec is [name=][dummy:]kind:numbers, where dummy leaves it out of the rows:
  x=periodic:0,1,100   start, end, count
  x=random:0,1,100     start, end, count
  x=power:1,-20,-1     basis, first exponent, last exponent
  x=values:0.5,1,2`,
  )
  .action(generate);

program
  .command("check")
  .description("score a function against a table; exit with 1 over the budget or on a gross error")
  .argument("<module>", "a JavaScript or TypeScript file, a package, or Math")
  .argument("<export>", "the function's name")
  .argument("<table>", "a CSV, .ts or .js file: the inputs, then the expected results")
  .option("-b, --budget <eps>", "the largest error allowed, in eps", nonNegative)
  .option("--plot <file>", "draw the errors in an SVG file")
  .option("--log-x", "with --plot: a logarithmic horizontal axis")
  .option("--inputs <columns>", "the input columns, by name or from 1, with commas between", list)
  .option("--expected <columns>", "the expected columns, likewise", list)
  .option("--columns <columns>", "read only these columns, likewise, and in this order", list)
  .option("--separator <text>", "what stands between cells, or tab", separator)
  .addOption(new Option("--decimal <mark>", "the decimal mark").choices([".", ","]))
  .option("--header", "the first line holds names")
  .option("--no-header", "the first line is a row")
  .option("--row-labels", "the first column holds the labels of the rows")
  .option("--no-row-labels", "the first column holds data")
  .option("--empty-as-nan", "read empty cells as NaN")
  .option("--encoding <name>", "the file's encoding, such as windows-1252")
  .action(async (module, name, table, flags) => {
    if (!(await check(module, name, table, flags))) process.exitCode = EXIT.failedCheck;
  });

program.addHelpText("after", "\nExample:\n  dist-testdata ./gamma.ts logGamma -p x=periodic:1,100,500 -o table.csv");

// Without a listener, help that is piped to `head` would end in a stack trace.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") process.exitCode = EXIT.error;
});

program.parseAsync().catch((error) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.error;
  else if (error?.name === "AbortError") process.exitCode = EXIT.cancelled;
  // A reader such as `head` may leave early.
  else if (error?.code !== "EPIPE") {
    console.error(`error: ${messageOf(error)}`);
    process.exitCode = EXIT.error;
  }
});
