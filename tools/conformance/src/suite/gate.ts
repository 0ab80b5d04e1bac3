/** Holds a handler or a source until its test lets it go on. */
export class Gate {
  open: () => void = () => undefined;

  readonly opened = new Promise<void>((resolve) => {
    this.open = resolve;
  });
}
