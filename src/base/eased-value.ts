import { eased } from './math.ts';

/** A number that moves smoothly to each new goal, from wherever it is. Times are in seconds. */
export class EasedValue {
  private move: { readonly from: number; readonly began: number; readonly seconds: number };

  constructor(public goal: number) {
    this.move = { from: goal, began: -Infinity, seconds: 0 };
  }

  /** A move to the same goal carries on as it was. */
  moveTo(goal: number, now: number, seconds: number): void {
    if (goal === this.goal) return;
    this.move = { from: this.at(now), began: now, seconds };
    this.goal = goal;
  }

  at(time: number): number {
    const { from, began, seconds } = this.move;
    const share = eased(time - began, seconds);
    return from * (1 - share) + this.goal * share;
  }

  isMoving(time: number): boolean {
    return time < this.move.began + this.move.seconds;
  }
}
