/** Checks the built packages: their public types, their bundle sizes and their portability; the pins and the changesets. */
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import parseChangeset from "@changesets/parse";
import { apiReports } from "./checks/api-report";
import { checkBundles } from "./checks/bundle-size";
import { unportableUses } from "./checks/portability";
import { check, folderOf, NUMERIC_PACKAGES, PACKAGES, ROOT, readManifest } from "./workspace";

for (const { file, text } of apiReports()) {
  await check(`${relative(ROOT, file)} is current`, () => {
    const committed = existsSync(file) ? readFileSync(file, "utf8") : "";
    if (committed !== text) throw new Error("The public types changed. Run `npm run api`, and review the difference.");
  });
}

await checkBundles();

for (const name of NUMERIC_PACKAGES) {
  await check(`@dist/${name} is portable`, () => {
    const built = join(folderOf(name), "dist");
    const files = readdirSync(built).filter((file) => /\.c?js$/.test(file));
    assert.ok(files.length > 0, "It has not been built.");
    const uses = files.flatMap((file) =>
      unportableUses(readFileSync(join(built, file), "utf8")).map((use) => `dist/${file}:${use}`),
    );
    assert.ok(uses.length === 0, uses.join("\n"));
  });
}

await check("packages pin their siblings exactly, since they share internal names", () => {
  for (const name of PACKAGES) {
    for (const [other, range] of Object.entries(readManifest(folderOf(name)).dependencies ?? {})) {
      const isPinned = range === "workspace:*" || !other.startsWith("@dist/");
      assert.ok(isPinned, `@dist/${name} must ask for ${other} as "workspace:*", not "${range}".`);
    }
  }
});

await check("every changeset names published packages", () => {
  const names = PACKAGES.map((name) => `@dist/${name}`);
  for (const file of readdirSync(join(ROOT, ".changeset")).filter((file) => file.endsWith(".md"))) {
    const { releases } = parseChangeset(readFileSync(join(ROOT, ".changeset", file), "utf8"));
    assert.ok(
      releases.length > 0 && releases.every(({ name }) => names.includes(name)),
      `.changeset/${file} does not.`,
    );
  }
});
