type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if each type is assignable to the other, and not by `any`. */
export declare function typeOf<Actual>(value?: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };
