import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { entriesOf, folderOf, PACKAGES, scratchFolder } from "../workspace";

/** The public types of one entry point, as built, and the file that should hold them. */
export interface ApiReport {
  readonly file: string;
  readonly text: string;
}

function configure(name: string, types: string, reportFolder: string): ExtractorConfig {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: folderOf(name),
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      // A type that is not exported still shapes the signatures that mention it.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "built",
        reportFolder,
        reportTempFolder: reportFolder,
      },
      newlineKind: "lf",
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folderOf(name), "package.json"),
  });
}

/** API Extractor's report on every entry point of every built package. */
export function apiReports(): ApiReport[] {
  const scratch = scratchFolder();
  const entries = PACKAGES.flatMap((name) => entriesOf(name).map(({ types }) => ({ name, types })));
  const compilerState = CompilerState.create(configure(entries[0].name, entries[0].types, scratch), {
    additionalEntryPoints: entries.map(({ types }) => types),
  });
  return entries.map(({ name, types }) => {
    const result = Extractor.invoke(configure(name, types, scratch), {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        message.handled = message.logLevel !== ExtractorLogLevel.Error;
      },
    });
    if (!result.succeeded) throw new Error(`API Extractor could not read ${types}`);
    const file = join(folderOf(name), "api", `${basename(types, ".d.ts")}.api.md`);
    return { file, text: readFileSync(join(scratch, "built.api.md"), "utf8") };
  });
}
