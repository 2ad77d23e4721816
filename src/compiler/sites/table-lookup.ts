/** Compiled `cases` whose handlers are not written out, so that their tags are only known at run time. */
import { text } from '#kernel-text'
import { printHasFields } from '../../dispatch/table/print-test'
import { literal } from '../evaluator/operators'
import type { Unit } from '../output/unit'

/** The first cases get a comparison and a call each, which engines can inline. The rest share a `Map` and a call. */
const SLOTS = [0, 1, 2, 3, 4, 5, 6, 7]

/** Checks the cases, and gives each one's likeliest tag, its handler, and the position for every tag. */
const listName = (unit: Unit): string =>
  unit.once('listCases', () =>
    unit.declare(
      'listCases',
      'key,cases',
      `const names=(${text.caseNames})(key,cases),tags=names.map(${text.tagsNamed});` +
        'return[tags.map(each=>each[0]),names.map(name=>cases[name]),new Map(tags.flatMap((each,i)=>each.map(tag=>[tag,i])))]',
    ),
  )

/**
 * Declares a function from the handlers to `find`, which tests a first argument, and `run`, which calls the
 * handler that it found. Each site has its own, for its own type feedback.
 */
export function declareLookup(key: string | number, unit: Unit): string {
  // Nothing equals NaN, so a slot with no case is passed over.
  const slots = `[${SLOTS.map((i) => `t${i}=0/0`)}],[${SLOTS.map((i) => `h${i}`)}]`
  const position = `${SLOTS.map((i) => `tag===t${i}?${i}:`).join('')}positions.get(tag)`
  const calls = SLOTS.map((i) => `case ${i}:return h${i}.apply(cases,args);`).join('')
  const body = [
    `const[tags,handlers,positions]=${listName(unit)}(${literal(key)},cases),[${slots}]=[tags,handlers];let found;`,
    `return{find:value=>{if(!${printHasFields('value')})return false;const tag=value[${literal(key)}];return(found=${position})!==void 0},`,
    `run:(...args)=>{switch(found){${calls}}return handlers[found].apply(cases,args)}}`,
  ]
  return unit.declare('lookup', 'cases', body.join(''))
}
