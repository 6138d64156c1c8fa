import type { Program } from "../model/code";
import { byId } from "./dom";

/** A program with its Copy button. It never copies code that was made for earlier input. */
export class CodeCard {
  private program: Program | undefined;
  private readonly code: HTMLElement;
  private readonly button: HTMLElement;
  private readonly status: HTMLElement;

  /** Takes over the elements whose ids are `code`, `copy` and `copied` after this prefix. */
  constructor(prefix = "") {
    [this.code, this.button, this.status] = ["code", "copy", "copied"].map((id) => byId(prefix + id));
    this.button.addEventListener("click", () => this.copy());
  }

  /** Withdraws the program, because the input has changed. */
  expire(): void {
    this.program = undefined;
    this.button.ariaDisabled = "true";
    this.status.textContent = "";
  }

  /** Shows the program for the present input. */
  show(program: Program | undefined): void {
    if (program?.whole !== this.program?.whole) this.status.textContent = "";
    this.program = program;
    this.button.ariaDisabled = String(!program);
    this.code.textContent = program?.shown ?? "";
  }

  /** Where the clipboard is closed to the page, this selects the code for the user to copy. */
  private async copy(): Promise<void> {
    const code = this.program?.whole;
    if (code === undefined) {
      this.status.textContent = "Still calculating: nothing was copied";
      return;
    }
    try {
      await navigator.clipboard.writeText(code);
      this.status.textContent = "Copied";
    } catch {
      this.code.textContent = code;
      getSelection()?.selectAllChildren(this.code);
      this.status.textContent = "Selected: now copy it";
    }
  }
}
