const MILLISECONDS_BETWEEN_TURNS = 8;

/** Reading the clock costs as much as a small row does. */
const ROWS_BETWEEN_CHECKS = 32;

/** Calls back once timers and I/O have had their turn. */
export function afterTurn(callback: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(callback);
  else setTimeout(callback);
}

/** Tells when work that never has to wait has kept the event loop long enough. */
export class TurnClock {
  #lastTurn = performance.now();
  #rowsLeft = 0;

  /** Counts one row of an async source. A run of synchronous rows calls `isTurnDue` itself. */
  isTurnDueAfterRow(): boolean {
    if (--this.#rowsLeft > 0) return false;

    this.#rowsLeft = ROWS_BETWEEN_CHECKS;

    return this.isTurnDue();
  }

  isTurnDue(): boolean {
    return performance.now() - this.#lastTurn > MILLISECONDS_BETWEEN_TURNS;
  }

  giveTurn(callback: () => void): void {
    afterTurn(() => {
      this.#lastTurn = performance.now();
      callback();
    });
  }
}
