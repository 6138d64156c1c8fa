/**
 * Numbers the steps of a run. A step is a place in the code, the calls that led there, and how often that call has
 * passed the place before. So two runs that part at a branch agree on the numbers again once their paths have joined.
 */
export class Steps {
  private readonly numbers = new Map<string, number>();
  private calls: { readonly step: number; passes?: Map<number, number> }[] = [];

  /** Starts a run. */
  restart(): void {
    this.calls = [{ step: 0 }];
  }

  /** The number, from 1 up, of the step that is now taken at this place. */
  take(place: number): number {
    const call = this.calls[this.calls.length - 1];
    call.passes ??= new Map();
    const pass = call.passes.get(place) ?? 0;
    call.passes.set(place, pass + 1);
    return this.named(`${call.step} ${place} ${pass}`);
  }

  /** The number of a step that has no place in the code, such as a select that merging adds. */
  named(name: string): number {
    if (!this.numbers.has(name)) this.numbers.set(name, this.numbers.size + 1);
    return this.numbers.get(name) as number;
  }

  /** Notes that a call starts at this place. */
  enter(place: number): void {
    this.calls.push({ step: this.take(place) });
  }

  /** Notes that the last call has ended. */
  leave(): void {
    this.calls.pop();
  }
}
