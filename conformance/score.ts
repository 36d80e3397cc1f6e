/** Counts checks of one kind, and prints each miss as it happens. */
export class Score {
  passed = 0;
  total = 0;
  failed = false;

  constructor(private what: string) {}

  record(name: string, faults: string[]) {
    this.total++;
    if (faults.length === 0) this.passed++;
    for (const fault of faults) this.miss(name, fault);
  }

  miss(name: string, fault: string) {
    this.failed = true;
    console.log(`FAIL ${name}: ${fault}`);
  }

  toString() {
    return `${this.passed.toLocaleString('en')} of ${this.total.toLocaleString('en')} ${this.what}`;
  }
}
