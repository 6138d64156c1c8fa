/** Reads the commands of `docs/installing.md`, so that the check runs the very ones that users copy. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token, type Tokens } from "marked";
import { ROOT } from "../workspace";

const PAGE = "docs/installing.md";

/** The part of the page from one heading to the next. */
export class Section {
  private readonly tokens: Token[];

  constructor(private readonly heading: string) {
    const parts = readFileSync(join(ROOT, PAGE), "utf8").split(/^## /m);
    const text = parts.find((part) => part.startsWith(`${heading}\n`));
    assert.ok(text, `${PAGE} has no section "${heading}".`);
    this.tokens = marked.lexer(text);
  }

  /** The text of the first block of code in a language. */
  block(language: string): string {
    const block = this.tokens.find((token): token is Tokens.Code => token.type === "code" && token.lang === language);
    assert.ok(block, `"${this.heading}" in ${PAGE} has no block of ${language}.`);
    return block.text;
  }

  private rows(): Tokens.TableCell[][] {
    return this.tokens.flatMap((token) => (token.type === "table" ? (token as Tokens.Table).rows : []));
  }

  /** The second cell, as it is written, of the table row whose first cell holds this text among others. */
  cellAfter(text: string): string {
    const row = this.rows().find(([label]) => label.text.includes(text));
    assert.ok(row, `"${this.heading}" in ${PAGE} has no row for ${text}.`);
    return row[1].text;
  }

  /** The other cells of the table row that starts with one of these labels, without the backticks around code. */
  row(...labels: string[]): string[] {
    const row = this.rows().find(([label]) => labels.includes(label.text));
    assert.ok(row, `"${this.heading}" in ${PAGE} has no row for ${labels[0]}.`);
    return row.slice(1).map(({ text }) => text.replace(/^`([^`]*)`$/, "$1"));
  }
}

/** A command with each of its placeholders, such as `FILE`, replaced. */
export function fillIn(command: string, values: Record<string, string>): string {
  return command.replace(new RegExp(Object.keys(values).join("|"), "g"), (placeholder) => values[placeholder]);
}

/** Text as one word of a shell command, whatever characters it holds. */
export const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
