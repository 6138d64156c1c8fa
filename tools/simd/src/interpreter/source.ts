/** A script that has been run, together with its syntax, so that the code of any of its functions can be followed. */
import ts from "typescript";
import { Unsupported } from "../graph/operations";

/** The syntax of a function, a method or a class. */
export type Definition = ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;

/** Turns a line and a column of the script, counted from 0, into the file and line that it came from. */
export type Locator = (line: number, column: number) => string;

/** A script's syntax, and the values of its top-level names. */
export class Source {
  /** The value of a top-level name, or of a global. */
  readonly lookUp: (name: string) => unknown;
  private readonly file: ts.SourceFile;
  /** The definitions by their text. One inside a function has none, since its variables cannot be reached. */
  private readonly definitions = new Map<string, Definition | undefined>();

  constructor(
    text: string,
    private readonly locate: Locator,
  ) {
    const lookUp = new Function(`"use strict"; ${text}\nreturn (__name) => eval(__name);`)();
    this.lookUp = (name) => {
      try {
        return lookUp(name);
      } catch {
        throw new Unsupported("a name that has not yet been declared");
      }
    };
    this.file = ts.createSourceFile("library.js", text, ts.ScriptTarget.ES2022, true);
    this.index(this.file, false);
  }

  /** The syntax of one of the script's functions or classes. */
  definitionOf(callee: object): Definition {
    const definition = this.definitions.get(Function.prototype.toString.call(callee));
    if (definition) return definition;
    throw new Unsupported(`a call of ${Reflect.get(callee, "name") || "a closure"}`);
  }

  /** The file and line of some syntax. */
  placeOf(syntax: ts.Node): string {
    const { line, character } = this.file.getLineAndCharacterOfPosition(syntax.getStart());
    return this.locate(line, character);
  }

  private index(syntax: ts.Node, isNested: boolean): void {
    const isFunction = ts.isFunctionLike(syntax);
    if (isFunction || ts.isClassLike(syntax)) {
      const text = syntax.getText();
      if (isNested || !this.definitions.has(text))
        this.definitions.set(text, isNested ? undefined : (syntax as Definition));
    }
    syntax.forEachChild((child) => this.index(child, isNested || isFunction || ts.isBlock(syntax)));
  }
}
