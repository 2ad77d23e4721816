/** The kinds of test. Patterns carry these numbers from one entry or release to another, so they never change. */
export const enum Check {
  In = 0,
  HasFields = 1,
  TypeOf = 2,
  InstanceOf = 3,
  When = 4,
  /** From here to `Lookahead`, a test is made of other tests. */
  All = 5,
  Some = 6,
  None = 7,
  AllOf = 8,
  /** Each item in a stretch of an array. */
  Items = 9,
  /** What a later test comes to without its predicates. */
  Lookahead = 10,
  IsArray = 11,
}
