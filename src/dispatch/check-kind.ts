/** The kinds of test. Patterns carry these numbers from one entry or release to another, so they never change. */
export const enum Check {
  In = 0,
  HasFields = 1,
  TypeOf = 2,
  InstanceOf = 3,
  When = 4,
  /** This kind and those after it are made of other tests. */
  All = 5,
  Some = 6,
  None = 7,
}
