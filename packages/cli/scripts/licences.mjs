import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every installed library that one of these files belongs to. */
export function licenceNotices(files) {
  const libraryOf = (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [];
  const notices = [...new Set([...files].flatMap(libraryOf))].map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    );
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `${notices.sort().join(`\n\n${"-".repeat(79)}\n\n`)}\n`;
}
