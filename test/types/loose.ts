// Compiled with `strict` off, where `null` and `undefined` belong to every type.
import { _, arrayOf, dispatch, instanceOf, is, match, oneOf, select, when } from 'static-dispatch'

type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; name: string }
declare const pet: Pet, names: string[], text: string | null, found: Date | string

const fact = dispatch<[Pet]>()
  .cases('kind', { cat: ({ lives }) => lives, dog: ({ name }) => name })
  .exhaustive()
export const lives: number = fact({ kind: 'cat', lives: 9 })
dispatch<[Pet]>()
  .cases('kind', { cat: () => 1 })
  // @ts-expect-error a dog is missing
  .exhaustive()
match(pet)
  .on({ kind: 'cat' }, () => 1)
  // @ts-expect-error a dog is missing
  .exhaustive()

export const results: number[] = [
  match(pet)
    .on({ kind: 'cat', lives: when((n) => n > 1) }, (cat) => cat.lives)
    .on({ kind: 'cat' }, () => 0)
    .on({ kind: 'dog' }, (dog) => dog.name.length)
    .exhaustive(),
  match(names)
    .on([], () => 0)
    .on([_, ...arrayOf(_)], ([first]) => first.length)
    .exhaustive(),
  match(text)
    .on(null, () => 0)
    .on(oneOf(undefined, ''), () => 0)
    .otherwise((other) => other.length),
  match(found)
    .on(instanceOf(Date), (date) => date.getTime())
    .on(is.string, Date.parse)
    .exhaustive(),
  select(pet.kind, { cat: 1, dog: 2 }),
]
