/** Which rows a call can reach, found by taking the rows away from its arguments in order. */
import type { HitBoxes, List, MissBoxes } from './box-types'
import type { IsUnit } from './match-types'
import type { FieldOf, Primitive } from './pattern-types'

export type ResultsIn<Rows extends List> = ResultOf<Rows[number]>

type ResultOf<Entry> = Entry extends { result: infer Result }
  ? Result
  : Entry extends { results: infer Results }
    ? Results[keyof Results]
    : never

type ForTags<Results, Tag> = unknown extends Tag
  ? Results[keyof Results]
  : Tag extends string
    ? IsUnit<Tag> extends true
      ? Results[`${Tag}` & keyof Results]
      : Results[keyof Results]
    : never

type FirstOf<Boxes> = Boxes extends List ? Boxes[0] : never

export type SureOf<Entry> = Entry extends { sure: infer Sure } ? Sure : never

/** `Taken` is what earlier rows are sure to have matched. */
type Gives<Boxes, Entry, Taken> = Entry extends { rules: infer Rules; result: infer Result }
  ? [HitBoxes<Boxes, Rules>] extends [Taken]
    ? never
    : Result
  : Entry extends { key: infer Key extends PropertyKey; results: infer Results }
    ? ForTags<Results, FieldOf<Exclude<FirstOf<Boxes>, Primitive>, Key>>
    : never

export type Reached<Boxes, Rows, Found = never, Taken = never> = [Boxes] extends [never]
  ? Found
  : Rows extends [infer Entry extends { rules: unknown }, ...infer Later]
    ? Reached<
        MissBoxes<Boxes, Entry['rules']>,
        Later,
        Found | Gives<Boxes, Entry, Taken>,
        Taken | SureOf<Entry>
      >
    : Found
