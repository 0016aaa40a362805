/** Small choices, all drawn from one source of whole numbers. */
export class Dice {
  constructor(readonly between: (min: number, max: number) => number) {}

  chance(percent: number): boolean {
    return this.between(0, 99) >= 100 - percent;
  }

  /** Undefined if there is nothing to pick. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, Math.max(choices.length - 1, 0))] as T;
  }

  some<T>(choices: readonly T[], percent = 50): T[] {
    return choices.filter(() => this.chance(percent));
  }

  maybe<T>(percent: number, make: () => T): T | undefined {
    return this.chance(percent) ? make() : undefined;
  }

  times<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(min, max) }, (_, index) => make(index));
  }

  /** Round figures make ties, and odd cents make remainders. */
  amount(most: number): string {
    if (this.chance(30)) return `${Math.floor((most * this.between(1, 4)) / 4)}.00`;
    return `${this.between(1, most)}.${`${this.between(0, 99)}`.padStart(2, '0')}`;
  }

  shuffle<T>(rows: readonly T[]): T[] {
    const left = [...rows];
    return rows.map(() => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }
}
